package org.machinami.io.dem.internal.crs;

import java.util.Optional;

/** What a file says of its coordinate system. Each part is worked out only if it is asked for. */
public interface StatedSystem {
    StatedSystem NONE = Optional::empty;

    /** @throws UnknownSystemException if it states one that cannot be used */
    Optional<ReferenceSystem> horizontal();

    /** @throws UnknownSystemException if it states one that cannot be used */
    default Optional<VerticalSystem> vertical() {
        return Optional.empty();
    }

    static StatedSystem of(int code) {
        return new CodedSystem(code, 0);
    }

    /** From an EPSG code, well-known text, a PROJ string or the keywords of ArcInfo. */
    static StatedSystem parse(String text) {
        return CodedSystem.parse(text).or(() -> ProjString.parse(text)).or(() -> ArcInfoSystem.parse(text))
                .or(() -> WktSystem.parse(text)).orElse(() -> {
                    throw new UnknownSystemException("way of writing a coordinate system");
                });
    }
}
