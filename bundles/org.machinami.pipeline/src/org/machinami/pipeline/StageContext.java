package org.machinami.pipeline;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

import org.machinami.core.Decision;
import org.machinami.core.GenerationContext;
import org.machinami.core.Location;
import org.machinami.core.Omission;
import org.machinami.core.Parameter;
import org.machinami.core.Progress;
import org.machinami.core.io.ReadOptions;
import org.machinami.lsystem.Seeds;
import org.machinami.lsystem.SourcePosition;
import org.machinami.lsystem.engine.LSystem;
import org.machinami.model.city.Block;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Element;
import org.machinami.model.city.Origin;
import org.machinami.registry.Extensions;

/** What one step of a plan may see and do. */
public record StageContext(Plan plan, Plan.Step step, City city, int threads, Inputs inputs, Progress listener,
        Map<String, Object> figures, Optional<Trace> trace) implements GenerationContext {
    @Override
    public <T> T get(Parameter<T> parameter) {
        Object value = step.arguments().get(parameter.name());
        if (value == null) {
            throw new IllegalArgumentException("'" + parameter.name() + "' is not among the generator's parameters");
        }
        return parameter.cast(value instanceof LSystem grammar && trace.isPresent()
                ? grammar.observedBy(trace.get()::add) : value);
    }

    @Override
    public long seed() {
        // By name, not by order: a stage that is added later must not change the others.
        return Seeds.split(city.getSeed(), step.stage().id().hashCode());
    }

    @Override
    public Location location() {
        return step.location();
    }

    @Override
    public <T> T read(Path file, Class<T> type, ReadOptions options) {
        return inputs.read(file, type, options);
    }

    @Override
    public Origin origin(String rule, SourcePosition position) {
        String source = portableName(position.file());
        for (Origin known : city.getOrigins()) {
            if (known.getRule().equals(rule) && known.getSource().equals(source)
                    && known.getLine() == position.line()) {
                return known;
            }
        }
        Origin origin = CityFactory.eINSTANCE.createOrigin();
        // Counted by stage, so that more years of one stage leave the ids of the next alone.
        String stage = step.stage().id();
        String prefix = step.stage().isAmongFirstSix() ? "o" + stage.charAt(0) : "o-" + stage + "-";
        origin.setId(prefix + city.getOrigins().stream().filter(known -> known.getId().startsWith(prefix)).count());
        origin.setRule(rule);
        origin.setSource(source);
        origin.setLine(position.line());
        city.getOrigins().add(origin);
        return origin;
    }

    /** Relative to the rule file, so that the model's bytes do not depend on the working directory. */
    private String portableName(String file) {
        if (Extensions.libraryNames().contains(file)) {
            return file;
        }
        Path folder = plan.source().toAbsolutePath().normalize().getParent();
        Path path = Path.of(file).toAbsolutePath().normalize();
        return (path.getRoot().equals(folder.getRoot()) ? folder.relativize(path) : path).toString().replace('\\', '/');
    }

    @Override
    public void giveFirstStates(List<Block> blocks) {
        plan.firstStates().give(city, blocks);
    }

    @Override
    public void explain(Element element, Supplier<Decision> decision) {
        trace.ifPresent(firings -> element.setFiring(firings.add(decision.get())));
    }

    @Override
    public void report(Map<String, Object> own) {
        figures.put(step.stage().id(), own);
    }

    @Override
    public void warn(String code, Location location, String message) {
        inputs.warn(code, location, message);
    }

    @Override
    public void leaveOut(Omission omission) {
        inputs.leaveOut(omission);
    }

    @Override
    public void progress(double fraction) {
        listener.report(step.stage().id(), fraction);
    }
}
