package org.machinami.dsl.ide.services;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.machinami.core.Generator;
import org.machinami.core.Location;
import org.machinami.core.Parameter;
import org.machinami.core.TableLayout;
import org.machinami.core.ValueType;
import org.machinami.dsl.compiler.Builtin;
import org.machinami.dsl.compiler.CellChecker;
import org.machinami.dsl.compiler.Meaning;
import org.machinami.dsl.compiler.Namespace;
import org.machinami.dsl.compiler.Resolver;
import org.machinami.dsl.compiler.RuleSets;
import org.machinami.dsl.compiler.SourceFile;
import org.machinami.dsl.compiler.Sources;
import org.machinami.dsl.compiler.Words;
import org.machinami.dsl.ide.services.Colouring.Kind;
import org.machinami.dsl.syntax.ast.CellEntry;
import org.machinami.dsl.syntax.ast.CityDecl;
import org.machinami.dsl.syntax.ast.Declaration;
import org.machinami.dsl.syntax.ast.ForRange;
import org.machinami.dsl.syntax.ast.Formal;
import org.machinami.dsl.syntax.ast.ImportDecl;
import org.machinami.dsl.syntax.ast.LetDecl;
import org.machinami.dsl.syntax.ast.NameExpr;
import org.machinami.dsl.syntax.ast.OverrideDecl;
import org.machinami.dsl.syntax.ast.ParamDecl;
import org.machinami.dsl.syntax.ast.PinDecl;
import org.machinami.dsl.syntax.ast.PropertyDecl;
import org.machinami.dsl.syntax.ast.RuleDecl;
import org.machinami.dsl.syntax.ast.RuleSetDecl;
import org.machinami.dsl.syntax.ast.StageArgument;
import org.machinami.dsl.syntax.ast.StageDecl;
import org.machinami.dsl.syntax.ast.SymbolDecl;
import org.machinami.dsl.syntax.ast.SymbolItem;
import org.machinami.dsl.syntax.ast.TableRow;
import org.machinami.registry.Extensions;

/** Lists the names of a file, each with what the {@link Resolver} says of it, for hover, colours and navigation. */
final class Mentions {
    private static final int MAX_SIGNATURE = 160;

    private final Sources sources;
    private final Namespace namespace;
    private final Resolver resolver;
    private final Map<String, Path> paths = new HashMap<>();
    private final List<Mention> found = new ArrayList<>();

    private Mentions(Sources sources) {
        this.sources = sources;
        namespace = new Namespace(sources);
        resolver = new Resolver(sources, namespace);
    }

    /** In the order of the text. */
    static List<Mention> of(Sources sources) {
        Mentions mentions = new Mentions(sources);
        sources.root().ast().eAllContents().forEachRemaining(mentions::visit);
        mentions.found.sort(Comparator.comparingInt(mention -> mention.place().offset()));
        return mentions.found;
    }

    private void visit(EObject node) {
        if (node instanceof ImportDecl line) {
            sources.target(line).ifPresent(file -> add(node, line.getLibrary() != null ? "library" : "path", Kind.TEXT,
                    List.of(new TextPlace(LibraryFiles.pathOf(file.name()), 0, 0)), file.name(), file.text().lines()
                            .takeWhile(text -> text.startsWith("//")).map(text -> text.substring(2).strip())
                            .collect(Collectors.joining(" "))));
        } else if (node instanceof NameExpr use) {
            name(use);
        } else if (node instanceof OverrideDecl override) {
            declared(node, "name", global(node, override.getName()));
        } else if (node instanceof LetDecl let && let.eContainer() instanceof RuleSetDecl) {
            declared(node, "name", resolver.members(node, RuleSetDecl::getLets, let.getName()));
        } else if (node instanceof SymbolDecl || node instanceof SymbolItem) {
            declared(node, "name", resolver.members(node, RuleSetDecl::getSymbols, Resolver.nameOf(node)));
        } else if (node instanceof RuleDecl rule) {
            declared(node, "name", resolver.members(node, RuleSetDecl::getRules, rule.getName()));
            declared(node, "predecessor", resolver.members(node, RuleSetDecl::getSymbols, rule.getPredecessor()));
        } else if (node instanceof Declaration && !(node instanceof CityDecl) || node instanceof Formal
                || node instanceof ForRange) {
            declared(node, "name", List.of(node));
            if (node instanceof RuleSetDecl rules) {
                declared(node, "base", Optional.ofNullable(namespace.base(rules)).stream().toList());
            }
        } else if (node instanceof PropertyDecl property && !(node.eContainer() instanceof PinDecl)) {
            Offers.settable(owner(node).map(RuleSets::kind).orElse("")).stream()
                    .filter(word -> word.name().equals(property.getName()))
                    .forEach(word -> offered(node, "name", Kind.WORD, Offer.of(word)));
        } else if (node instanceof StageDecl line) {
            stage(line);
        }
    }

    private void stage(StageDecl line) {
        List<Declaration> rules = global(line, line.getGenerator()).stream().filter(RuleSetDecl.class::isInstance)
                .toList();
        declared(line, "generator", rules);
        Offers.stageOf(line).filter(stage -> rules.isEmpty())
                .flatMap(stage -> Extensions.generator(stage, String.valueOf(line.getGenerator())).stream())
                .forEach(generator -> offered(line, "generator", Kind.WORD,
                new Offer(generator.id(), generator.id() + generator.call(Generator::parameters).stream()
                        .map(Parameter::name).collect(Collectors.joining(", ", "(", ")")), generator.description())));
        for (StageArgument argument : line.getArguments()) {
            Offers.generatorParameters(line).filter(offer -> offer.name().equals(argument.getName()))
                    .forEach(offer -> offered(argument, "name", Kind.WORD, offer));
        }
    }

    private void name(NameExpr use) {
        Optional.ofNullable(Words.members().get(String.valueOf(use.getMember())))
                .ifPresent(word -> offered(use, "member", Kind.SENSOR, Offer.of(word)));
        if (use.eContainer().eContainer() instanceof PinDecl || inCell(use)) {
            return;
        }
        Meaning meaning = resolver.resolve(use);
        if (use.getRange() != null) {
            // The name of a fold is never the user's.
            Builtin.named(String.valueOf(use.getName())).ifPresent(builtin -> builtin(use, builtin));
        } else if (meaning instanceof Meaning.Local local) {
            declared(use, "name", List.of(local.binder()));
        } else if (meaning instanceof Meaning.Member member) {
            declared(use, "name", member.lets());
        } else if (meaning instanceof Meaning.Global global) {
            declared(use, "name", global.declarations().subList(0, 1));
        } else if (meaning instanceof Meaning.BuiltinFunction function) {
            builtin(use, function.builtin());
        } else if (meaning instanceof Meaning.PluginFunction function) {
            offered(use, "name", Kind.WORD, Offer.of(function.function().word()));
        } else if (meaning instanceof Meaning.Sensor sensor) {
            offered(use, "name", Kind.SENSOR, Offer.of(sensor.word()));
        } else if (meaning instanceof Meaning.Group group) {
            offered(use, "name", Kind.SENSOR, Offer.ofGroup(group.word()));
        }
    }

    private void builtin(NameExpr use, Builtin builtin) {
        offered(use, "name", Kind.WORD, new Offer(builtin.spelling(), builtin.signature(), builtin.description()));
    }

    /** Notes a heading, a key or a word of a table, and tells whether the name is one. */
    private boolean inCell(NameExpr use) {
        Optional<TableLayout> known = owner(use).flatMap(table -> Words.layout(RuleSets.kind(table)));
        if (known.isEmpty() || !(use.eContainer() instanceof CellEntry entry && entry.getValue() == use
                && entry.eContainer().eContainer() instanceof TableRow row)) {
            return false;
        }
        TableLayout layout = known.get();
        List<TableRow> rows = ((RuleSetDecl) row.eContainer()).getRows();
        Optional<TableRow> heading = rows.subList(0, rows.indexOf(row) + 1).stream()
                .filter(each -> key(each).equals(layout.key())).reduce((earlier, later) -> later);
        int index = row.getCells().indexOf(entry.eContainer());
        Optional<TableLayout.Column> column = heading.filter(each -> index < each.getCells().size())
                .flatMap(each -> layout.column(CellChecker.word(each.getCells().get(index))));
        boolean isHeading = heading.equals(Optional.of(row));
        if (index == 0 && !isHeading) {
            layout.keys().stream().filter(word -> word.name().equals(use.getName())).findFirst()
                    .ifPresentOrElse(word -> offered(use, "name", Kind.RULE_NAME, Offer.of(word)),
                    () -> declared(use, "name", namespace.lineage((RuleSetDecl) row.eContainer()).stream()
                            .flatMap(table -> table.getRows().stream()).filter(each -> key(each).equals(use.getName()))
                            .map(each -> each.getCells().get(0).getEntries().get(0).getValue()).toList()));
            return true;
        }
        boolean isWord = isHeading || column.filter(each -> !each.words().isEmpty()).isPresent();
        if (isWord) {
            offered(use, "name", isHeading ? Kind.KEYWORD : Kind.WORD,
                    column.map(Mentions::offer).orElse(Offer.plain(layout.key())));
        }
        return isWord;
    }

    private static Offer offer(TableLayout.Column column) {
        String bounds = column.bounds().isBounded() ? " in " + column.bounds() : "";
        String values = column.words().isEmpty() ? bounds : ": " + String.join(", ", column.words());
        return new Offer(column.name(), column.name() + values, column.description());
    }

    static String key(TableRow row) {
        return row.getCells().isEmpty() ? "" : CellChecker.word(row.getCells().get(0));
    }

    private static Optional<RuleSetDecl> owner(EObject node) {
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(node, RuleSetDecl.class));
    }

    /** Of an ambiguous name, the first. */
    private List<Declaration> global(EObject where, @Nullable String name) {
        return resolver.globals(where, name).stream().limit(1).toList();
    }

    private static Kind kindOf(EObject declaration) {
        if (declaration instanceof ParamDecl) {
            return Kind.PARAMETER;
        } else if (declaration instanceof RuleSetDecl) {
            return Kind.RULE_SET;
        } else if (declaration instanceof SymbolDecl) {
            return Kind.SYMBOL;
        } else if (declaration instanceof RuleDecl || declaration instanceof NameExpr) {
            return Kind.RULE_NAME;
        }
        return declaration instanceof Declaration ? Kind.FORMULA : Kind.LOCAL;
    }

    private void declared(EObject node, String feature, List<? extends EObject> declarations) {
        if (!declarations.isEmpty()) {
            EObject last = declarations.get(declarations.size() - 1);
            Kind kind = kindOf(last);
            add(node, feature, kind, declarations.stream().map(each -> place(sources.at(each, "name"))).toList(),
                    signature(last), declarations.stream().map(SourceFile::documentation)
                            .reduce("", (older, newer) -> newer.isEmpty() ? older : newer));
        }
    }

    private TextPlace place(Location location) {
        return new TextPlace(paths.computeIfAbsent(location.file(), LibraryFiles::pathOf), location.offset(),
                location.length());
    }

    private String signature(EObject declaration) {
        EObject shown = declaration instanceof NameExpr ? EcoreUtil2.getContainerOfType(declaration, TableRow.class)
                : declaration;
        String code = NodeModelUtils.getTokenText(NodeModelUtils.getNode(shown));
        code = declaration instanceof RuleSetDecl ? code.replaceFirst("(?s)\\s*\\{.*", "") : code;
        ValueType type = sources.types().get(declaration);
        return (code.length() > MAX_SIGNATURE ? code.substring(0, MAX_SIGNATURE) + " ..." : code)
                + (type == null ? "" : "  // " + type);
    }

    private void offered(EObject node, String feature, Kind kind, Offer offer) {
        add(node, feature, kind, List.of(), offer.label(), offer.documentation());
    }

    private void add(EObject node, String feature, Kind kind, List<TextPlace> declarations, String signature,
            String documentation) {
        for (INode part : NodeModelUtils.findNodesForFeature(node, node.eClass().getEStructuralFeature(feature))) {
            found.add(new Mention(place(sources.root().at(part.getOffset(), part.getLength())),
                    NodeModelUtils.getTokenText(part), kind, declarations, signature, documentation));
        }
    }
}
