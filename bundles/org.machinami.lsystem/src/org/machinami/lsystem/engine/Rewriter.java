package org.machinami.lsystem.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.lsystem.Derivation;
import org.machinami.lsystem.Environment;
import org.machinami.lsystem.Properties;
import org.machinami.lsystem.Rule;
import org.machinami.lsystem.RuleException;
import org.machinami.lsystem.Seeds;
import org.machinami.lsystem.Sensor;
import org.machinami.lsystem.Symbol;

/** Runs a grammar: reads one word and writes the next, step after step. */
final class Rewriter implements Derivation {
    /** Modules and arguments in a word; two words of this size fit in a heap of 1 GB. */
    static final int MAX_SIZE = 1 << 24;

    private static final double MOST_EXPECTED = 8;

    private final LSystem system;
    private final @Nullable Environment environment;
    private final @Nullable ToIntFunction<Firing> observer;
    private final FormulaCompiler compiler;
    private final List<RuleChoice> choices = new ArrayList<>();
    private final List<LetterProperties> properties = new ArrayList<>();
    private final int[] arities;
    private final Draws draws = new Draws();
    private final long axiomSeed;
    private final boolean isBare;
    private Word word;
    private Word next;
    private double growth = 1;
    private int generation;
    /** Whether this step has read something that will differ in the next, whatever the environment does. */
    private boolean readChangingSensor;

    /** A symbol's property formulas, compiled. */
    private final class LetterProperties implements Properties, Signed {
        private final LSystem.Letter letter;
        private final List<FormulaCompiler.Slot> parameters;
        private final Map<String, DoubleSupplier> formulas = new HashMap<>();

        LetterProperties(LSystem.Letter letter) {
            this.letter = letter;
            parameters = letter.parameters().stream().map(compiler::slot).toList();
            if (environment != null) {
                letter.properties().forEach((name, formula) -> formulas.put(name, compiler.compile(formula)));
            }
        }

        @Override
        public double get(String name, double otherwise) {
            DoubleSupplier formula = formulas.get(name);
            return formula == null ? otherwise : formula.getAsDouble();
        }

        @Override
        public Optional<String> signature(String property, Set<String> steady) {
            return Optional.ofNullable(letter.properties().get(property)).filter(formula -> parameters.isEmpty()
                    && Sensing.of(Stream.of(formula)).stream().allMatch(sense -> steady.contains(sense.sensor())))
                    .map(formula -> Signature.of(formula, system.settings()));
        }

        @Override
        public void sensorsMoved() {
            compiler.forget();
        }
    }

    Rewriter(LSystem system, @Nullable Environment environment, long seed, @Nullable ToIntFunction<Firing> observer) {
        this.observer = observer;
        this.system = system;
        this.environment = environment;
        isBare = environment == null && observer == null;
        // Without a choice or a draw, no module needs a seed.
        boolean hasSeeds = !isBare || system.productions().stream().anyMatch(LSystem.Production::isChance)
                || system.productions().stream().map(LSystem.Production::predecessor).distinct().count() < system
                        .productions().size()
                || Sensing.of(system).stream().anyMatch(sense -> sense.sensor().equals(LSystem.RANDOM));
        word = new Word(isBare, hasSeeds);
        next = new Word(isBare, hasSeeds);
        compiler = new FormulaCompiler(system.settings(), ownSensors(),
                environment == null ? name -> null : environment, "cannot be sensed where the grammar '"
                        + system.name() + "' runs; leave it out, or run the grammar with another generator");
        arities = system.alphabet().stream().mapToInt(letter -> letter.parameters().size()).toArray();
        for (int i = 0; i < arities.length; i++) {
            int letter = i;
            choices.add(new RuleChoice(
                    system.productions().stream().filter(each -> each.predecessor() == letter).toList(), compiler));
            properties.add(new LetterProperties(system.alphabet().get(i)));
        }
        axiomSeed = Seeds.split(seed, 0);
        begin(system.axiom(), axiomSeed);
        swap();
    }

    private void begin(List<LSystem.Item> items, long itemSeed) {
        ToIntFunction<Firing> listener = observer;
        moveTo(itemSeed);
        emit(system.axiomRule(), new Successor(items, compiler), itemSeed,
                listener == null ? Firing.NONE : listener.applyAsInt(new Firing(system.axiomRule(), Firing.NONE, 0, "",
                        List.of(system.axiomRule()), new float[] {1}, List.of(), new double[0])));
    }

    @Override
    public void append(Predicate<Symbol> wanted) {
        IntStream.range(0, arities.length)
                .filter(letter -> arities[letter] == 0 && wanted.test(system.alphabet().get(letter).symbol()))
                .findFirst().ifPresent(letter -> {
                    Word spare = next;
                    next = word;
                    begin(List.of(new LSystem.Place(letter, List.of())), Seeds.split(axiomSeed, -1 - word.size));
                    next = spare;
                });
    }

    @Override
    public boolean step() {
        generation++;
        readChangingSensor = false;
        // Room for the growth of the last step spares copying the word again and again.
        next.reserve((int) Math.min(MAX_SIZE, growth * word.size),
                (int) Math.min(MAX_SIZE, growth * word.argumentCount));
        boolean couldFire = false;
        int first = 0;
        for (int i = 0; i < word.size; i++) {
            int code = word.codes[i];
            if (code < 0 || choices.get(code).isEmpty()) {
                keep(i, first);
            } else {
                couldFire |= rewrite(i, first);
            }
            first += arity(code);
        }
        growth = Math.min(MOST_EXPECTED, (next.size + 1.0) / (word.size + 1));
        swap();
        return couldFire || readChangingSensor;
    }

    private boolean rewrite(int index, int firstArgument) {
        Environment world = environment;
        if (world != null && !world.focus(word.handles[index])) {
            return false;
        }
        long seed = Seeds.split(word.seed(index), generation);
        moveTo(seed);
        RuleChoice choice = choices.get(word.codes[index]);
        boolean canFire = choice.weigh(word.arguments, firstArgument);
        RuleChoice.Candidate chosen = canFire ? choice.draw(Seeds.uniform(seed)) : null;
        if (chosen == null) {
            keep(index, firstArgument);
        } else {
            emit(chosen.rule(), chosen.successor(), seed, observe(index, firstArgument, chosen.rule(), seed));
        }
        return canFire;
    }

    /** Weighs the rules again and notes what they read, so that only a module that fires pays for the notes. */
    private int observe(int index, int firstArgument, Rule rule, long seed) {
        ToIntFunction<Firing> listener = observer;
        if (listener == null) {
            return Firing.NONE;
        }
        RuleChoice choice = choices.get(word.codes[index]);
        moveTo(seed);
        Map<Object, Double> notes = compiler.note(() -> choice.weigh(word.arguments, firstArgument));
        return listener.applyAsInt(new Firing(rule, word.makers[index], generation,
                spell(word.codes[index], firstArgument), choice.rules(), choice.odds(), List.copyOf(notes.keySet()),
                        notes.values().stream().mapToDouble(Double::doubleValue).toArray()));
    }

    private void keep(int index, int firstArgument) {
        next.keep(word, index, firstArgument, arity(word.codes[index]));
    }

    private void emit(Rule rule, Successor successor, long parentSeed, int firing) {
        successor.evaluate();
        if (next.size + successor.size > MAX_SIZE || next.argumentCount + successor.valueCount > MAX_SIZE) {
            throw new RuleException(rule.position(), "the rule '" + rule.name() + "' has grown the word past "
                    + MAX_SIZE + " symbols in step " + generation + "; give it a condition, or take fewer steps");
        }
        if (isBare) {
            next.add(successor, parentSeed);
            return;
        }
        Environment world = environment;
        if (world != null) {
            world.begin(rule);
        }
        int first = 0;
        for (int i = 0; i < successor.size; i++) {
            int code = successor.codes[i];
            long seed = Seeds.split(parentSeed, i);
            int handle = world == null ? 0 : interpret(world, code, seed, successor.values, first);
            if (handle != Environment.GONE) {
                next.add(code, seed, handle, firing, successor.values, first, arity(code));
            }
            first += arity(code);
        }
    }

    private int interpret(Environment world, int code, long seed, double[] values, int first) {
        switch (code) {
            case Word.OPEN -> world.openBranch();
            case Word.CLOSE -> world.closeBranch();
            case Word.OPEN_OVERLAY -> world.openOverlay();
            case Word.CLOSE_OVERLAY -> world.closeOverlay();
            case Word.LEFT -> world.turn(values[first]);
            case Word.RIGHT -> world.turn(-values[first]);
            default -> {
                LetterProperties letter = properties.get(code);
                for (int p = 0; p < arities[code]; p++) {
                    letter.parameters.get(p).value = values[first + p];
                }
                moveTo(seed);
                int handle = world.place(system.alphabet().get(code).symbol(), letter);
                return choices.get(code).isEmpty() ? Environment.GONE : handle;
            }
        }
        return Environment.GONE;
    }

    private void moveTo(long seed) {
        compiler.forget();
        draws.reset(seed);
    }

    private void swap() {
        Word done = next;
        next = word;
        next.clear();
        word = done;
    }

    private int arity(int code) {
        if (code >= 0) {
            return arities[code];
        }
        return code == Word.LEFT || code == Word.RIGHT ? 1 : 0;
    }

    private Map<String, Sensor> ownSensors() {
        return Map.of(LSystem.GENERATION, none -> {
            readChangingSensor = true;
            return generation;
        }, LSystem.RANDOM, bounds -> {
            readChangingSensor = true;
            return draws.read(bounds);
        });
    }

    @Override
    public int size() {
        return word.size;
    }

    @Override
    public String word() {
        List<String> modules = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < word.size; i++) {
            int code = word.codes[i];
            modules.add(code < 0 ? String.valueOf("[]+-{}".charAt(-code - 1)) : spell(code, first));
            first += arity(code);
        }
        return String.join(" ", modules);
    }

    private String spell(int code, int first) {
        String name = system.alphabet().get(code).symbol().name();
        return arity(code) == 0 ? name : name + Arrays.stream(word.arguments, first, first + arity(code))
                .mapToObj(Operator::show).collect(Collectors.joining(", ", "(", ")"));
    }
}
