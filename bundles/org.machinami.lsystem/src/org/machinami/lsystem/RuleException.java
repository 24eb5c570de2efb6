package org.machinami.lsystem;

/** A rule or formula failed while it ran; its author must change it. */
public final class RuleException extends RuntimeException {
    private final transient SourcePosition position;

    public RuleException(SourcePosition position, String message) {
        super(message);
        this.position = position;
    }

    public SourcePosition position() {
        return position;
    }
}
