// The grammars of kernels/words.city in the npm package lindenmayer. Prints symbols per CPU second, once warm.
const LSystem = require("lindenmayer");

function rate(settings, steps) {
  const runs = [0, 1, 2].map(() => {
    const start = process.cpuUsage();
    const size = new LSystem(settings).iterate(steps).length;
    const used = process.cpuUsage(start);
    return size / (used.user + used.system) * 1e6;
  });
  return Math.max(...runs);
}

const split = ({params: [n]}) => n > 0 && [{symbol: "A", params: [n * 0.5]}, {symbol: "A", params: [n + 1]}];
console.log(JSON.stringify({
  plant: rate({axiom: "X", productions: {X: "F+[[X]-X]-F[-FX]+X", F: "FF"}}, 10),
  parametric: rate({axiom: [{symbol: "A", params: [1]}], productions: {A: split}}, 20),
}));
