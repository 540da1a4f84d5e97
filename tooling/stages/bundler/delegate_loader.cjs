// Webpack loads a loader by its path. This one hands the work to a function in its options.
module.exports = function delegate(bytes) {
  const done = this.async();
  const { transform } = this.getOptions();
  Promise.resolve()
    .then(() => transform(this.resourcePath, bytes, this.sourceMap))
    .then(({ code, map }) => done(null, code, map), done);
};
module.exports.raw = true;
