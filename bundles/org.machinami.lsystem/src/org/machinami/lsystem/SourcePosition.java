package org.machinami.lsystem;

/** Where a rule or formula is written. Lines and columns count from 1. */
public interface SourcePosition {
    String file();

    int line();

    int column();
}
