package org.machinami.core.internal;

import java.net.URL;
import java.util.Optional;

/** One entry of an extension point, as a plugin's {@code plugin.xml} states it. */
public interface Extension {
    /** The symbolic name of its plugin. */
    String plugin();

    /** The name of its element, such as {@code generator}. */
    String kind();

    /** Empty if it is not given. */
    String attribute(String name);

    /** A new instance of its {@code class}. */
    Object create() throws ReflectiveOperationException;

    /** A file of its plugin. */
    Optional<URL> entry(String path);
}
