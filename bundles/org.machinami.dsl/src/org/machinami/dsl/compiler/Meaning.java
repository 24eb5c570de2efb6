package org.machinami.dsl.compiler;

import java.util.List;

import org.eclipse.emf.ecore.EObject;
import org.machinami.core.Vocabulary;
import org.machinami.dsl.syntax.ast.Declaration;
import org.machinami.dsl.syntax.ast.ForRange;
import org.machinami.dsl.syntax.ast.Formal;
import org.machinami.dsl.syntax.ast.LetDecl;

/** What a name in a formula stands for. */
public sealed interface Meaning {
    /**
     * An argument or a counter.
     *
     * @param binder a {@link Formal} or a {@link ForRange}
     */
    record Local(EObject binder) implements Meaning {
        /** Whether it is a block of a group, and no number. */
        public boolean isItem() {
            return binder instanceof ForRange range && range.getTo() == null;
        }
    }

    /** @param lets of the enclosing rule set and those that it extends, the oldest first */
    record Member(List<LetDecl> lets) implements Meaning {
    }

    /** @param declarations at the top level of a file; more than one if the name is ambiguous */
    record Global(List<Declaration> declarations) implements Meaning {
    }

    /** One that the language itself has. */
    record BuiltinFunction(Builtin builtin) implements Meaning {
    }

    /** One from the extension point for functions. */
    record PluginFunction(FunctionTable.Entry function) implements Meaning {
    }

    /** A value that a generator gives. */
    record Sensor(Vocabulary.Word word) implements Meaning {
    }

    /** Blocks that a fold can run over. */
    record Group(Vocabulary.Word word) implements Meaning {
    }

    /** Nothing in reach has the name. */
    record Unknown() implements Meaning {
    }
}
