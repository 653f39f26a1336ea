import { convolution } from '@divconq/fft';
import { matrixProduct } from '@divconq/matrix';
import gaussian from 'divconq-gaussian';
import { expect, test } from 'vitest';
import { algorithmSource } from '../src/ui/plugin-source.js';
import { createRegistry } from '../src/work/registry.js';

test.each([convolution, matrixProduct])(
  'a program finds the algorithm for $name, whose name is shared',
  (operation) => {
    const registry = createRegistry([gaussian]);
    const { imports, expression } = algorithmSource('gauss-trick', registry.menu(operation).algorithms);
    expect(imports).toBe("import gaussianPlugin from 'divconq-gaussian';\n");
    expect(new Function('gaussianPlugin', `return ${expression}`)(gaussian).operation.name).toBe(operation.name);
  },
);
