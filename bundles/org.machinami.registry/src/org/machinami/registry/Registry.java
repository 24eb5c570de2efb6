package org.machinami.registry;

import java.util.List;

/** Where plugins are found: among the installed bundles, or without OSGi on the class path. */
interface Registry {
    Registry INSTANCE = Registry.class.getClassLoader().getClass().getName().startsWith("org.eclipse.osgi.")
            ? new BundleRegistry() : new ClassPathRegistry();

    /** @param point its whole id */
    List<Extension> extensions(String point);

    boolean has(String plugin);

    /** Of the core, as its manifest has it. */
    String version();
}
