package org.machinami.dsl.compiler;

import java.util.Optional;
import java.util.function.Predicate;

import org.machinami.dsl.syntax.ast.Declaration;
import org.machinami.dsl.syntax.ast.OverrideDecl;
import org.machinami.registry.Extensions;

/** Finds the library that a rule file has forgotten to import. */
final class Libraries {
    private Libraries() {
    }

    /** The end of a message about an unknown name: the import that has it, if one does and is of the wanted kind. */
    static Optional<String> remedy(String name, Predicate<Declaration> kind) {
        return Extensions.libraryNames().stream().sorted().filter(library -> declares(library, name, kind)).findFirst()
                .map(library -> "it is in a library, so add the line: import " + library);
    }

    private static boolean declares(String library, String name, Predicate<Declaration> kind) {
        return Extensions.library(library).filter(text -> text.contains(name)).stream()
                .flatMap(text -> new SourceFile(library, null, text).ast().getDeclarations().stream())
                .anyMatch(each -> name.equals(each.getName()) && !(each instanceof OverrideDecl) && kind.test(each));
    }
}
