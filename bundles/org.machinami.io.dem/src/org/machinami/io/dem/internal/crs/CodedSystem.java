package org.machinami.io.dem.internal.crs;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A system that is given by its EPSG code.
 *
 * @param verticalCode that of a vertical system after a plus sign; 0 if there is none
 */
public record CodedSystem(int code, int verticalCode) implements StatedSystem {
    private static final Pattern FORM = Pattern
            .compile("(?i)(?:EPSG: ?)?(\\d{1,8})(?:\\+(?:EPSG:)?(\\d{1,8}))?");

    public static Optional<StatedSystem> parse(String text) {
        Matcher match = FORM.matcher(text.strip());
        if (!match.matches()) {
            return Optional.empty();
        }
        int vertical = match.group(2) == null ? 0 : Integer.parseInt(match.group(2));
        return Optional.of(new CodedSystem(Integer.parseInt(match.group(1)), vertical));
    }

    @Override
    public Optional<ReferenceSystem> horizontal() {
        return Optional.of(ReferenceSystem.listed(code));
    }

    @Override
    public Optional<VerticalSystem> vertical() {
        if (verticalCode == 0) {
            return Epsg.vertical(code);
        }
        return Optional.of(Epsg.vertical(verticalCode)
                .orElseThrow(() -> new UnknownSystemException("vertical system EPSG:" + verticalCode)));
    }
}
