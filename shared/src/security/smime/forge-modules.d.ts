// node-forge has types only for its whole; each of its modules adds itself to `forge.js`.
declare module 'node-forge/lib/*';
