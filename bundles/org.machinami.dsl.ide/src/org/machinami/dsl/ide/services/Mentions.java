package org.machinami.dsl.ide.services;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.machinami.core.Generator;
import org.machinami.core.Location;
import org.machinami.core.Parameter;
import org.machinami.core.TableLayout;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary.Word;
import org.machinami.dsl.compiler.Builtin;
import org.machinami.dsl.compiler.CellChecker;
import org.machinami.dsl.compiler.FunctionTable;
import org.machinami.dsl.compiler.Namespace;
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

/** Resolves the names of a file as the checker does, but also in a text that does not parse. */
final class Mentions {
    private static final int MAX_SIGNATURE = 160;

    private final Sources sources;
    private final Namespace namespace;
    private final List<Declaration> visible;
    private final Map<String, Word> sensors = Words.sensors();
    private final Map<String, Path> paths = new HashMap<>();
    private final List<Mention> found = new ArrayList<>();

    private Mentions(Sources sources) {
        this.sources = sources;
        namespace = new Namespace(sources);
        visible = namespace.declarations(sources.root());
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
            declared(node, "name", global(override.getName()));
        } else if (node instanceof LetDecl let && let.eContainer() instanceof RuleSetDecl) {
            declared(node, "name", members(node, RuleSetDecl::getLets, let.getName()));
        } else if (node instanceof SymbolDecl || node instanceof SymbolItem) {
            declared(node, "name", members(node, RuleSetDecl::getSymbols, nameOf(node)));
        } else if (node instanceof RuleDecl rule) {
            declared(node, "name", members(node, RuleSetDecl::getRules, rule.getName()));
            declared(node, "predecessor", members(node, RuleSetDecl::getSymbols, rule.getPredecessor()));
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
        List<Declaration> rules = global(line.getGenerator()).stream().filter(RuleSetDecl.class::isInstance).toList();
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
        String name = String.valueOf(use.getName());
        Optional.ofNullable(Words.members().get(String.valueOf(use.getMember())))
                .ifPresent(word -> offered(use, "member", Kind.SENSOR, Offer.of(word)));
        if (use.eContainer().eContainer() instanceof PinDecl || inCell(use)) {
            return;
        }
        List<? extends EObject> meant = use.getRange() != null ? List.of()
                : Stream.<List<? extends EObject>>of(local(use), members(use, RuleSetDecl::getLets, name), global(name))
                .filter(some -> !some.isEmpty()).findFirst().orElse(List.of());
        declared(use, "name", meant);
        if (meant.isEmpty() && FunctionTable.all().containsKey(name)) {
            offered(use, "name", Kind.WORD, Offer.of(Objects.requireNonNull(FunctionTable.all().get(name)).word()));
        } else if (meant.isEmpty()) {
            Arrays.stream(Builtin.values()).filter(builtin -> builtin.spelling().equals(name)).findFirst()
                    .ifPresentOrElse(builtin -> offered(use, "name", Kind.WORD, new Offer(name, builtin.signature(),
                    builtin.description())), () -> Optional.ofNullable(sensors.get(name)).map(Offer::of)
                            .or(() -> Optional.ofNullable(Words.groups().get(name)).map(Offer::ofGroup))
                            .ifPresent(offer -> offered(use, "name", Kind.SENSOR, offer)));
        }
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
                    column.map(each -> new Offer(each.name(), each.name() + (each.words().isEmpty() ? each.bounds()
                            .isBounded() ? " in " + each.bounds() : "" : ": " + String.join(", ", each.words())),
                            each.description())).orElse(Offer.plain(layout.key())));
        }
        return isWord;
    }

    static String key(TableRow row) {
        return row.getCells().isEmpty() ? "" : CellChecker.word(row.getCells().get(0));
    }

    private static List<EObject> local(NameExpr use) {
        for (EObject inner = use; inner.eContainer() != null && use.getArguments()
                .isEmpty(); inner = inner.eContainer()) {
            EObject outer = inner.eContainer();
            for (EObject part : outer.eContents()) {
                if ((part instanceof Formal || part instanceof ForRange && part != inner) && nameOf(part)
                        .equals(use.getName())) {
                    return List.of(part);
                }
            }
        }
        return List.of();
    }

    private static Optional<RuleSetDecl> owner(EObject node) {
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(node, RuleSetDecl.class));
    }

    private <T extends EObject> List<T> members(EObject where, Function<RuleSetDecl, List<T>> kind,
            @Nullable String name) {
        return owner(where).map(namespace::lineage).orElse(List.of()).stream().flatMap(rules -> kind.apply(rules)
                .stream()).filter(member -> nameOf(member).equals(name)).toList();
    }

    private List<Declaration> global(@Nullable String name) {
        return visible.stream().filter(each -> each.getName().equals(name)).limit(1).toList();
    }

    static String nameOf(EObject node) {
        EStructuralFeature feature = node.eClass().getEStructuralFeature("name");
        return feature == null ? "" : Objects.toString(node.eGet(feature), "");
    }

    private void declared(EObject node, String feature, List<? extends EObject> declarations) {
        if (!declarations.isEmpty()) {
            EObject last = declarations.get(declarations.size() - 1);
            Kind kind = last instanceof ParamDecl ? Kind.PARAMETER : last instanceof RuleSetDecl ? Kind.RULE_SET
                    : last instanceof SymbolDecl ? Kind.SYMBOL : last instanceof RuleDecl || last instanceof NameExpr
                    ? Kind.RULE_NAME : last instanceof Declaration ? Kind.FORMULA : Kind.LOCAL;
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
