package org.machinami.dsl.ide.services;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Generator;
import org.machinami.core.TableLayout;
import org.machinami.core.Unit;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;
import org.machinami.dsl.compiler.Builtin;
import org.machinami.dsl.compiler.FunctionTable;
import org.machinami.dsl.compiler.RuleSets;
import org.machinami.dsl.compiler.Words;
import org.machinami.dsl.syntax.ast.RuleSetDecl;
import org.machinami.dsl.syntax.ast.StageDecl;
import org.machinami.edit.EditKind;
import org.machinami.registry.DeclaredStage;
import org.machinami.registry.Extensions;
import org.machinami.registry.Stages;

/** The names that fit each slot of the grammar, the nearest first. */
final class Offers {
    private Offers() {
    }

    /**
     * @param slot a grammar rule and one of its features, such as {@code NameExpr.name}
     * @param surroundings asked only where they matter, because finding them loads the imports
     */
    static List<Offer> at(String slot, Supplier<Surroundings> surroundings) {
        Stream<Offer> offers = switch (slot) {
            case "ImportDecl.library" -> Extensions.libraryNames().stream().map(Offer::plain);
            case "ParamDecl.type", "Formal.type" -> ValueType.named().keySet().stream().map(Offer::plain);
            case "Primary.unit" -> Unit.all().stream()
                    .map(unit -> new Offer(unit.symbol(), unit.symbol() + " : " + unit.type(), ""));
            case "Primary.name" -> surroundings.get().cellWords().map(List::stream)
                    .orElseGet(() -> formulaNames(surroundings.get()));
            case "Primary.member" -> Words.members().values().stream().map(Offer::of);
            case "PhaseDecl.name" -> Words.PHASES.stream().map(Offer::plain);
            case "OverrideDecl.name" -> surroundings.get().imported().stream()
                    .filter(each -> !(each instanceof RuleSetDecl)).map(Offer::of).map(surroundings.get()::typed);
            case "GrammarDecl.base", "AutomatonDecl.base", "TableDecl.base" ->
                rules(surroundings.get(), surroundings.get().kind());
            case "TableDecl.stage" -> Stages.all().stream().map(DeclaredStage::id)
                    .filter(stage -> Words.layout(stage).isPresent()).map(Offer::plain);
            case "PinDecl.name" -> Arrays.stream(EditKind.values()).map(kind -> Offer.plain(kind.keyword()));
            case "SymbolDecl.tag" -> Words.classes().stream().map(Offer::plain);
            case "PropertyDecl.name" -> settable(surroundings.get().kind()).stream().map(Offer::of);
            case "SymbolItem.name", "RuleDecl.predecessor" -> surroundings.get().grammars().stream()
                    .flatMap(grammar -> grammar.getSymbols().stream()).filter(symbol -> symbol.getName() != null)
                    .map(Offer::of);
            case "StageDecl.name" ->
                    Stream.concat(Stages.all().stream()
                    .map(stage -> new Offer(stage.id(), stage.id(), stage.description())),
                            Stream.of(new Offer("seed", "seed", "The seed of a run that is given no other.")));
            case "StageDecl.generator" -> generators(surroundings.get());
            case "StageArgument.name" -> generatorParameters(surroundings.get().stage());
            default -> Stream.empty();
        };
        Set<String> seen = new HashSet<>();
        return offers.filter(offer -> seen.add(offer.name())).toList();
    }

    private static Stream<Offer> formulaNames(Surroundings at) {
        List<Offer> offers = new ArrayList<>();
        at.locals().forEach(name -> offers.add(Offer.plain(name)));
        at.grammars().stream().flatMap(grammar -> grammar.getLets().stream()).filter(let -> let.getName() != null)
                .forEach(let -> offers.add(at.typed(Offer.of(let))));
        at.declarations().stream().filter(each -> !(each instanceof RuleSetDecl))
                .forEach(each -> offers.add(at.typed(Offer.of(each))));
        if (!at.inFixedFormula()) {
            Words.sensors().values().forEach(word -> offers.add(Offer.of(word)));
            Words.groups().values().forEach(word -> offers.add(Offer.ofGroup(word)));
        }
        if (at.stage() != null) {
            at.declarations().stream().filter(RuleSetDecl.class::isInstance).map(Offer::of).forEach(offers::add);
        }
        FunctionTable.all().values().forEach(function -> offers.add(Offer.of(function.word())));
        for (Builtin builtin : Builtin.values()) {
            offers.add(new Offer(builtin.spelling(), builtin.signature(), builtin.description()));
        }
        return offers.stream();
    }

    static Collection<Vocabulary.Word> settable(String kind) {
        return switch (kind) {

            case RuleSets.GRAMMAR -> Words.properties().values();
            case RuleSets.AUTOMATON -> Words.states().values();
            default -> Words.layout(kind).map(TableLayout::settings).orElse(List.of());
        };
    }

    private static Stream<Offer> rules(Surroundings at, String kind) {
        return at.declarations().stream().filter(each -> RuleSets.is(each, kind)).map(Offer::of);
    }

    static Stream<DeclaredStage> stageOf(@Nullable StageDecl line) {
        return Stages.all().stream().filter(stage -> line != null && stage.id().equals(line.getName()));
    }

    private static Stream<Offer> generators(Surroundings at) {
        return stageOf(at.stage()).flatMap(stage -> Stream.concat(Extensions.defaultGenerator(stage).stream()
                .flatMap(usual -> rules(at, RuleSets.kind(usual.call(Generator::parameters).get(0), stage))),
                Extensions.generators(stage).stream()
                        .map(each -> new Offer(each.id(), each.id() + " - generator", each.description()))));
    }

    static Stream<Offer> generatorParameters(@Nullable StageDecl line) {
        String written = line == null ? "" : String.valueOf(line.getGenerator());
        return stageOf(line)
                .flatMap(stage -> Extensions.generator(stage, written).or(() -> Extensions.defaultGenerator(stage))
                        .stream())
                .flatMap(each -> each.call(Generator::parameters).stream()).filter(each -> each.defaultValue() != null)
                .map(each -> new Offer(each.name(),
                        each.name() + (each.range().isBounded() ? " in " + each.range() : ""), each.description()));
    }
}
