Reflect.deleteProperty(globalThis, 'WebAssembly');
