// Webpack loads a loader by its path. This one hands the work to a function in its options.
module.exports = function delegate(bytes) {
  const { code, map } = this.getOptions().transform(this.resourcePath, bytes);
  this.callback(null, code, map);
};
module.exports.raw = true;
