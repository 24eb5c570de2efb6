package org.machinami.registry;

import java.net.URL;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/** The extension registry of a running product. */
final class BundleRegistry implements Registry {
    private record Entry(IConfigurationElement element, String plugin, String kind) implements Extension {
        @Override
        public String attribute(String name) {
            return Objects.toString(element.getAttribute(name), "");
        }

        @Override
        public Object create() throws ReflectiveOperationException {
            return Objects.requireNonNull(
                    Platform.getBundle(plugin).loadClass(attribute("class")).getConstructor().newInstance());
        }

        @Override
        public Optional<URL> entry(String path) {
            return Optional.ofNullable(Platform.getBundle(plugin).getEntry(path));
        }

        @Override
        public List<String> files(String folder) {
            Enumeration<URL> entries = Platform.getBundle(plugin).findEntries(folder, "*", true);
            return entries == null ? List.of() : Collections.list(entries).stream()
                    .map(entry -> entry.getPath().substring(1)).filter(path -> !path.endsWith("/")).sorted().toList();
        }
    }

    @Override
    public List<Extension> extensions(String point) {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(point))
                .<Extension>map(element -> new Entry(element, element.getContributor().getName(), element.getName()))
                .toList();
    }

    @Override
    public boolean has(String plugin) {
        return Platform.getBundle(plugin) != null;
    }

    @Override
    public String version() {
        return FrameworkUtil.getBundle(BundleRegistry.class).getVersion().toString();
    }
}
