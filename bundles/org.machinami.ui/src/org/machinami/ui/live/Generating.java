package org.machinami.ui.live;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Progress;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Fingerprint;
import org.machinami.dsl.compiler.Knob;
import org.machinami.dsl.ide.services.Analysis;
import org.machinami.dsl.ui.editor.Lifecycle;
import org.machinami.dsl.ui.editor.OpenRules;
import org.machinami.dsl.ui.editor.Problems;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;
import org.machinami.pipeline.Checkpoints;
import org.machinami.pipeline.Plan;
import org.machinami.pipeline.Run;
import org.machinami.registry.Extensions;
import org.machinami.ui.shared.Generation;
import org.machinami.ui.shared.Shown;

/** Generates the latest request in the background. A newer request cancels the one that is running. */
final class Generating extends Job {
    private final Consumer<Outcome> receiver;
    private Checkpoints checkpoints = new Checkpoints(Fingerprint::of);
    private volatile @Nullable Request wanted;

    /** @param whole whether to start afresh, and to write the files as {@code machinami run} does */
    record Request(Path file, Map<String, String> settings, Optional<Long> seed, boolean whole) {
    }

    /**
     * @param knobs empty if the rules have errors
     * @param fault what stopped it; with neither that nor a city, the user cancelled it
     */
    record Outcome(Request request, Optional<List<Knob>> knobs, Optional<Shown> shown, Optional<Diagnostic> fault) {
    }

    /** @param receiver is called on the UI thread */
    Generating(Consumer<Outcome> receiver) {
        super("Generate the city");
        this.receiver = receiver;
    }

    void request(Request request, long delay) {
        wanted = request;
        schedule(delay);
    }

    void stop() {
        wanted = null;
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
        return family == Lifecycle.family();
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor given) {
        Request request = wanted;
        IProgressMonitor monitor = IProgressMonitor.nullSafe(given);
        if (request == null || !Lifecycle.isRunning()) {
            return Status.OK_STATUS;
        }
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        Optional<List<Knob>> knobs = Optional.empty();
        try {
            Analysis analysis = Analysis.of(request.file(), OpenRules.texts());
            knobs = analysis.hasErrors() ? knobs : Optional.of(analysis.program().knobs());
            generate(request, analysis, knobs.orElse(List.of()), (stage, fraction) -> {
                if (wanted != request || monitor.isCanceled()) {
                    throw new CancellationException();
                }
            });
        } catch (CancellationException e) {
            tell(new Outcome(request, knobs, Optional.empty(), Optional.empty()));
        } catch (InputException e) {
            tell(new Outcome(request, knobs, Optional.empty(), e.diagnostics().stream().filter(Diagnostic::isError)
                    .findFirst()));
        } catch (OutOfMemoryError e) {
            checkpoints = new Checkpoints(Fingerprint::of);
            tell(new Outcome(request, knobs, Optional.empty(),
                    Optional.of(Diagnostic.error("out-of-memory", Location.of(request.file()),
                            "there is not enough memory for this city; make it smaller"))));
        }
        return Status.OK_STATUS;
    }

    private void generate(Request request, Analysis analysis, List<Knob> knobs, Progress progress) {
        // A setting outlives its parameter, in case the user brings that back.
        Map<String, String> settings = new TreeMap<>(request.settings());
        settings.keySet().retainAll(knobs.stream().map(Knob::name).toList());
        Adjustments adjustments = new Adjustments(settings, null, null);
        List<Diagnostic> found = List.of();
        try {
            Plan plan = analysis.program().plan(adjustments);
            checkpoints = request.whole() ? new Checkpoints(Fingerprint::of) : checkpoints;
            Run run = checkpoints.generate(plan, request.seed().orElse(plan.seed()), Runtime.getRuntime()
                    .availableProcessors(), progress);
            found = run.warnings();
            tell(new Outcome(request, Optional.of(knobs),
                    Optional.of(shown(request.file(), new Generation(analysis.program(), adjustments, run))),
                            Optional.empty()));
            if (request.whole()) {
                Exporting.start(request.file().resolveSibling("out"),
                        (folder, steps) -> run.export(Extensions.defaultExporters(), folder, 1, steps));
            }
        } catch (InputException e) {
            found = e.diagnostics();
            throw e;
        } finally {
            List<Diagnostic> checked = analysis.program().check();
            Problems.mark(request.file(), Problems.RUN,
                    analysis.shown(found.stream().filter(each -> !checked.contains(each)).toList()));
        }
    }

    /** A city with no years is shown by its steps, so that the slider and Play go through its derivation. */
    private static Shown shown(Path file, Generation generation) {
        City city = generation.run().city();
        int steps = city.getLinks().stream().mapToInt(Element::getStep).max().orElse(0);
        boolean byStep = city.getLastYear() == 0 && steps > 0;
        City seen = byStep ? EcoreUtil.copy(city) : city;
        if (byStep) {
            seen.setLastYear(steps);
            seen.getLinks().forEach(link -> link.setYear(link.getStep()));
        }
        return new Shown(seen, generation.run().summary(), file, byStep, Optional.of(generation), Optional.empty());
    }

    private void tell(Outcome outcome) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (wanted == outcome.request()) {
                    receiver.accept(outcome);
                }
            });
        }
    }
}
