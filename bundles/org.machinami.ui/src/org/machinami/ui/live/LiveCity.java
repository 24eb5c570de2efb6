package org.machinami.ui.live;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.machinami.dsl.compiler.Knob;
import org.machinami.dsl.compiler.Sources;
import org.machinami.dsl.ui.editor.OpenRules;
import org.machinami.dsl.ui.editor.RuleEditor;
import org.machinami.pipeline.Run;
import org.machinami.ui.shared.Actions;
import org.machinami.ui.shared.CurrentCity;
import org.machinami.ui.shared.Shown;

/** Keeps the shown city in step with its rule file, its parameters and its seed. For the UI thread. */
public final class LiveCity implements OpenRules.Follower {
    public static final LiveCity INSTANCE = new LiveCity();

    /** Milliseconds: keys that come this fast start no run. */
    private static final int TYPING = 40;

    private final Generating job = new Generating(this::receive);
    private final Map<Path, Map<String, String>> settings = new HashMap<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private Optional<Path> file = Optional.empty();
    private Set<Path> sources = Set.of();
    private List<Knob> knobs = List.of();
    private final Map<Path, Long> seeds = new HashMap<>();
    private long writtenSeed = Run.DEFAULT_SEED;
    private boolean isLive = true;
    private String status = "";
    private long asked;
    private Optional<Shown> undrawn = Optional.empty();
    private boolean isWholeDue;

    private LiveCity() {
    }

    /** Tells of every change to the parameters or the status while the widget lives. */
    public void watch(Widget widget, Runnable listener) {
        listeners.add(listener);
        widget.addListener(SWT.Dispose, event -> listeners.remove(listener));
        listener.run();
    }

    public Optional<Path> file() {
        return file;
    }

    List<Knob> knobs() {
        return knobs;
    }

    /** As {@code --set} takes them. */
    Map<String, String> settings() {
        return file.map(path -> settings.computeIfAbsent(path, key -> new TreeMap<>())).orElseGet(TreeMap::new);
    }

    long seed() {
        return file.map(path -> seeds.getOrDefault(path, writtenSeed)).orElse(writtenSeed);
    }

    /** Whether the sliders or the seed differ from the source. */
    boolean isTuned() {
        return !settings().isEmpty() || seed() != writtenSeed;
    }

    /** Once the source has it, or the user has given it up. */
    public void dropSeed(Path rules) {
        seeds.remove(rules);
    }

    String status() {
        return status;
    }

    boolean isLive() {
        return isLive;
    }

    void setLive(boolean live) {
        isLive = live;
        update(0);
    }

    void setSeed(long newSeed) {
        file.ifPresent(path -> seeds.put(path, newSeed));
        file.ifPresent(path -> seeds.remove(path, writtenSeed));
        update(0);
    }

    /** After a change to the settings. */
    void update(long delay) {
        if (isLive) {
            request(false, delay);
        } else {
            setStatus("Live is off. Run shows the changes.");
        }
    }

    /** From the start, and writes the files. */
    public void run(Path rules) {
        file = Optional.of(rules);
        request(true, 0);
    }

    /** Follows the editor's file if that has a city, and otherwise stays with the one that it has. */
    public void attend(RuleEditor editor) {
        if (isLive && !file.equals(Optional.of(editor.file())) && editor.latest().filter(analysis -> analysis.program()
                .hasCity()).isPresent()) {
            file = Optional.of(editor.file());
            isWholeDue = false;
            knobs = List.of();
            request(false, 0);
        }
    }

    /** While the views show a saved model. */
    public void release() {
        job.stop();
        isWholeDue = false;
        file = Optional.empty();
        knobs = List.of();
        setStatus("");
    }

    @Override
    public void analysed(RuleEditor editor) {
        if (file.equals(Optional.of(editor.file()))) {
            sources = editor.analysis().imports();
        }
        if (editor.getSite().getPage().getActiveEditor() == editor) {
            attend(editor);
        }
    }

    @Override
    public void edited(Path edited) {
        if (file.equals(Optional.of(edited)) || sources.contains(edited)) {
            update(TYPING);
        }
    }

    private void request(boolean whole, long delay) {
        file.ifPresent(path -> {
            asked = System.nanoTime();
            undrawn = Optional.empty();
            // An edit that comes during a Run must not cost the user its files.
            isWholeDue |= whole;
            job.request(new Generating.Request(path, Map.copyOf(settings()), Optional.ofNullable(seeds.get(path)),
                    isWholeDue), delay);
            setStatus("Generating...");
        });
    }

    /** The map has drawn a city, which ends the wait that the status reports. */
    public void drawn(Shown shown) {
        if (undrawn.filter(due -> due == shown).isPresent()) {
            undrawn = Optional.empty();
            setStatus("On the map in " + (System.nanoTime() - asked) / 1_000_000 + " ms.");
        }
    }

    private void receive(Generating.Outcome outcome) {
        isWholeDue = false;
        undrawn = outcome.shown();
        knobs = outcome.knobs().orElse(knobs);
        outcome.shown().ifPresent(shown -> {
            sources = shown.generation().orElseThrow().program().sources().files().stream()
                    .flatMap(source -> Optional.ofNullable(source.path()).stream()).map(Sources::identity)
                    .collect(Collectors.toSet());
            writtenSeed = shown.generation().orElseThrow().program().seed();
            CurrentCity.show(shown);
        });
        String place = outcome.fault().map(fault -> fault.location().line() == 0 ? ""
                : new File(fault.location().file()).getName() + ":" + fault.location().line() + ": ").orElse("");
        setStatus(outcome.shown().isPresent() ? "Generated in " + (System.nanoTime() - asked) / 1_000_000 + " ms."
                : outcome.fault().map(fault -> "Not generated. " + place + fault.message()).orElse("Cancelled."));
        if (outcome.request().whole()) {
            outcome.fault().ifPresent(fault -> MessageDialog.openError(null, "The city cannot be generated",
                    place + fault.message()));
        }
    }

    private void setStatus(String text) {
        status = text;
        Actions.say(text);
        List.copyOf(listeners).forEach(Runnable::run);
    }
}
