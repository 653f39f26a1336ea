import type { Plugin } from '@divconq/core';

/** The example plugins, which every page offers. */
export const installedPlugins: readonly Plugin[] = [];
