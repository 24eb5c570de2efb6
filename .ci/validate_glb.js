// Runs the Khronos validator on a GLB file, and fails on any error or warning.
const bytes = new Uint8Array(require("fs").readFileSync(process.argv[2]));
require("gltf-validator").validateBytes(bytes, {maxIssues: 20}).then(({issues}) => {
  console.log(JSON.stringify(issues));
  process.exitCode = issues.numErrors + issues.numWarnings > 0 ? 1 : 0;
});
