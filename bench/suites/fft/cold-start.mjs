// Prints the milliseconds that a program spends on importing the package and on its first transform. It is a file, as
// a program is: from `--eval`, the first import would also pay for Node's setting up its own file loader.
const start = performance.now();
const { fft } = await import('@divconq/fft');
fft(new Float64Array(1024).fill(1));
console.log(performance.now() - start);
