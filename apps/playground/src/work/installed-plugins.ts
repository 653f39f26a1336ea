import type { Plugin } from '@divconq/core';
import chanHull from 'divconq-chan-hull';
import gaussian from 'divconq-gaussian';
import gf256 from 'divconq-gf256';
import laderman from 'divconq-laderman';

/** The example plugins, which every page offers. */
export const installedPlugins: readonly Plugin[] = [gf256, gaussian, laderman, chanHull];
