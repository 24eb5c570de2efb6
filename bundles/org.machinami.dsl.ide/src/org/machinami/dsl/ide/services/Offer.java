package org.machinami.dsl.ide.services;

import java.util.List;

import org.machinami.core.Vocabulary;
import org.machinami.dsl.compiler.SourceFile;
import org.machinami.dsl.syntax.ast.Declaration;
import org.machinami.dsl.syntax.ast.FnDecl;
import org.machinami.dsl.syntax.ast.Formal;
import org.machinami.dsl.syntax.ast.ParamDecl;
import org.machinami.dsl.syntax.ast.SymbolDecl;

/**
 * A name that may be typed.
 *
 * @param label the name with its arguments or its kind
 * @param documentation empty if it has none
 */
record Offer(String name, String label, String documentation) {
    static Offer plain(String name) {
        return new Offer(name, name, "");
    }

    static Offer of(Vocabulary.Word word) {
        return new Offer(word.name(), signature(word.name(),
                word.arguments().stream().map(Vocabulary.Argument::name).toList()) + " : " + word.type(),
                word.description());
    }

    static Offer ofGroup(Vocabulary.Word word) {
        return new Offer(word.name(), signature(word.name(),
                word.arguments().stream().map(Vocabulary.Argument::name).toList()) + " - blocks", word.description());
    }

    static Offer of(Declaration declaration) {
        String name = declaration.getName();
        String label = declaration instanceof ParamDecl ? name + " - parameter" : name;
        if (declaration instanceof FnDecl function) {
            label = signature(name, function.getFormals().stream().map(Formal::getName).toList());
        }
        return new Offer(name, label, SourceFile.documentation(declaration));
    }

    static Offer of(SymbolDecl symbol) {
        return new Offer(symbol.getName(), signature(symbol.getName(),
                symbol.getFormals().stream().map(Formal::getName).toList()) + " - " + symbol.getRole(),
                        SourceFile.documentation(symbol));
    }

    private static String signature(String name, List<String> arguments) {
        return arguments.isEmpty() ? name : name + "(" + String.join(", ", arguments) + ")";
    }
}
