import { seededRandom } from '@divconq/core';
import { checkPlugin } from '@divconq/core/testing';
import { expect, test } from 'vitest';
import plugin, { gf256, reedSolomon } from '../src/index.js';

const random = seededRandom(1);
const fileOf = (length) => Uint8Array.from({ length }, () => random() * 256);
const without = (shards, lost) => shards.map((shard, i) => (lost(i) ? undefined : shard));

test('the plugin passes the kit', () => {
  expect(checkPlugin(plugin).failures).toEqual([]);
});

test('every product agrees with shifting and adding', () => {
  const slow = (a, b) => (b === 0 ? 0 : (b & 1 ? a : 0) ^ slow((a << 1) ^ (a & 0x80 ? 0x11d : 0), b >> 1));
  const pairs = Array.from({ length: 65536 }, (_, i) => [i >> 8, i & 255]);
  expect(pairs.filter(([a, b]) => gf256.mul(a, b) !== slow(a, b))).toEqual([]);
});

test('10 + 4 shards rebuild a file with any 4 of them lost', () => {
  const [code, file] = [reedSolomon(10, 4), fileOf(203)];
  const shards = code.encode(file);
  expect(shards[1]).toEqual(file.slice(21, 42));
  const masks = Array.from({ length: 2 ** 14 }, (_, mask) => mask).filter(
    (mask) => mask.toString(2).replaceAll('0', '').length === 4,
  );
  const rebuilt = masks.filter(
    (mask) =>
      Buffer.compare(
        code.decode(
          without(shards, (i) => (mask >> i) & 1),
          file.length,
        ),
        file,
      ) === 0,
  );
  expect(rebuilt).toHaveLength(1001);
});

test.each([
  [1, 0, 5],
  [1, 3, 1],
  [3, 2, 0],
  [200, 55, 1000],
  [10, 4, 300_000],
])('%d + %d shards rebuild %d bytes', (k, m, length) => {
  const [code, file] = [reedSolomon(k, m), fileOf(length)];
  expect(
    Buffer.compare(
      code.decode(
        without(code.encode(file), (i) => i < m),
        length,
      ),
      file,
    ),
  ).toBe(0);
});

test('too many shards, too many losses and a wrong length are refused', () => {
  const code = reedSolomon(3, 2);
  const shards = code.encode(fileOf(30));
  expect(() => reedSolomon(200, 56)).toThrow('k + m ≤ 255');
  expect(() =>
    code.decode(
      without(shards, (i) => i < 3),
      30,
    ),
  ).toThrow('3 shards are needed, got 2');
  expect(() => code.decode(shards, 31)).toThrow('31 bytes');
});
