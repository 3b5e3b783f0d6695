import anyintl from 'anyintl/vite';

export default {
  plugins: [anyintl()],
  // The package is linked from the repository, which has a React of its own.
  resolve: { dedupe: ['react'] },
};
