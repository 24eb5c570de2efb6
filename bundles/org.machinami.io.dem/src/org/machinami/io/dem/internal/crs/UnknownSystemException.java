package org.machinami.io.dem.internal.crs;

/** A file states a coordinate system that cannot be used. The message names the part, such as its projection. */
public final class UnknownSystemException extends RuntimeException {
    public UnknownSystemException(String part) {
        super(part);
    }
}
