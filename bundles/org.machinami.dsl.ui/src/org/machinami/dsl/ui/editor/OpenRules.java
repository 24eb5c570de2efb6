package org.machinami.dsl.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** The rule editors that are open, their texts, and those who follow them. */
public final class OpenRules {
    private static final Map<RuleEditor, Path> FILES = new ConcurrentHashMap<>();
    private static final Map<Path, String> TEXTS = new ConcurrentHashMap<>();
    private static final List<Follower> FOLLOWERS = new CopyOnWriteArrayList<>();

    /** Is called on the UI thread. */
    public interface Follower {
        /** An open text or a saved file has changed. */
        default void edited(Path file) {
        }

        default void analysed(RuleEditor editor) {
        }

        default void caretMoved(RuleEditor editor) {
        }
    }

    private OpenRules() {
    }

    public static void follow(Follower follower) {
        FOLLOWERS.add(follower);
    }

    public static void unfollow(Follower follower) {
        FOLLOWERS.remove(follower);
    }

    static void tell(Consumer<Follower> news) {
        FOLLOWERS.forEach(news);
    }

    /** By the identity of their files. For any thread. */
    public static Map<Path, String> texts() {
        return Map.copyOf(TEXTS);
    }

    public static List<RuleEditor> editors() {
        return List.copyOf(FILES.keySet());
    }

    static void put(RuleEditor editor, Path file, String text) {
        FILES.put(editor, file);
        if (!text.equals(TEXTS.put(file, text))) {
            WorkspaceCheck.INSTANCE.changed(file);
            tell(follower -> follower.edited(file));
        }
    }

    /** Unsaved text is gone now, so the saved file counts again. */
    static void remove(RuleEditor editor) {
        Path file = FILES.remove(editor);
        if (file != null && !FILES.containsValue(file) && TEXTS.remove(file) != null && Lifecycle.isRunning()) {
            WorkspaceCheck.INSTANCE.changed(file);
            tell(follower -> follower.edited(file));
        }
    }
}
