package org.machinami.plugins;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.core.runtime.Platform;
import org.machinami.core.Diagnostic;
import org.machinami.core.Location;
import org.machinami.registry.Absences;
import org.machinami.registry.Extensions;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/**
 * Brings the user's plugins into the running product. Nothing of that is kept, so the installation may be read-only.
 */
public final class PluginLoader {
    private static final Pattern UNRESOLVED = Pattern.compile("Unresolved requirement: (?:[\\w-]+: )?(.*)");
    private static final Map<Plugin, String> FAULTS = new LinkedHashMap<>();

    private PluginLoader() {
    }

    /** Call it before anything asks for an extension. A plugin that fails is left out, with a warning. */
    public static void loadAll() {
        PluginFolder folder = new PluginFolder();
        load(folder.installed()).forEach((plugin, cause) -> {
            FAULTS.put(plugin, cause);
            String advice = "install a build for this version, or run 'machinami plugin remove " + plugin.id() + "'";
            Absences.warn(Diagnostic.warning("plugin-failed", Location.of(plugin.id()),
                    "this plugin is left out, because " + cause + "; " + advice));
            plugin.noteAbsence("is left out, because " + cause, advice);
        });
        folder.removed().forEach(plugin -> plugin.noteAbsence("has been removed",
                "install it again with 'machinami plugin install FILE'"));
    }

    /** Why a plugin was left out at the start. */
    public static Optional<String> fault(Plugin plugin) {
        return Optional.ofNullable(FAULTS.get(plugin));
    }

    /**
     * All are installed before any is resolved, since they may need one another.
     *
     * @return the causes of those that failed
     */
    static Map<Plugin, String> load(List<Plugin> plugins) {
        Map<Plugin, String> faults = new LinkedHashMap<>();
        Map<Plugin, List<Bundle>> installed = new LinkedHashMap<>();
        for (Plugin plugin : plugins) {
            try {
                List<Bundle> own = installed.computeIfAbsent(plugin, key -> new ArrayList<>());
                for (BundleJar jar : plugin.bundles()) {
                    if (Arrays.stream(framework().getBundles())
                            .noneMatch(bundle -> jar.name().equals(bundle.getSymbolicName())
                                    && bundle.getVersion().toString().equals(jar.version()))) {
                        own.add(framework().installBundle("reference:file:" + jar.file()));
                    }
                }
            } catch (IOException | BundleException e) {
                faults.put(plugin, "its files are damaged (" + e.getMessage() + ")");
            }
        }
        installed.forEach((plugin, bundles) -> {
            bundles.stream().flatMap(bundle -> start(bundle).stream()).findFirst()
                    .ifPresent(cause -> faults.putIfAbsent(plugin, cause));
            if (faults.containsKey(plugin)) {
                bundles.forEach(PluginLoader::uninstall);
            }
        });
        return faults;
    }

    static boolean isOfProduct(String bundle) {
        return Arrays.stream(framework().getBundles()).anyMatch(each -> bundle.equals(each.getSymbolicName()));
    }

    private static BundleContext framework() {
        return FrameworkUtil.getBundle(Platform.class).getBundleContext();
    }

    private static Optional<String> start(Bundle bundle) {
        try {
            if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
            }
            return Optional.empty();
        } catch (BundleException e) {
            Matcher missing = UNRESOLVED.matcher(String.valueOf(e.getMessage()));
            return Optional.of(missing.find()
                    ? bundle.getSymbolicName() + " needs " + missing.group(1).strip() + ", which Machinami "
                            + Extensions.version() + " on Java " + Runtime.version().feature() + " does not have"
                    : bundle.getSymbolicName() + " fails to start with " + Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    private static void uninstall(Bundle bundle) {
        try {
            bundle.uninstall();
        } catch (BundleException e) {
            Absences.warn(Diagnostic.warning("plugin-failed", Location.of(bundle.getSymbolicName()),
                    "it cannot be stopped (" + e.getMessage() + "); remove it"));
        }
    }
}
