package org.machinami.dsl.compiler;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.eclipse.xtext.scoping.impl.SimpleScope;
import org.machinami.core.Vocabulary;
import org.machinami.dsl.syntax.ast.Declaration;
import org.machinami.dsl.syntax.ast.ForRange;
import org.machinami.dsl.syntax.ast.Formal;
import org.machinami.dsl.syntax.ast.LetDecl;
import org.machinami.dsl.syntax.ast.NameExpr;
import org.machinami.dsl.syntax.ast.RuleFile;
import org.machinami.dsl.syntax.ast.RuleSetDecl;

/**
 * Says what each name in a formula means, to the compiler, the editor and the language server alike. It needs only the
 * syntax tree, and that may be of a text with errors.
 *
 * <p>What the files declare is a chain of Xtext scopes, of which the nearest hides the others: counters and arguments,
 * the formulas of the enclosing rule set, and the top-level names of the {@link Namespace}. Behind them come the words
 * that have no declaration: built-in functions, those of plugins, sensors and groups.
 */
public final class Resolver {
    private final Sources sources;
    private final Namespace namespace;
    private final Map<String, Vocabulary.Word> sensors = Words.sensors();
    private final Map<String, Vocabulary.Word> groups = Words.groups();

    public Resolver(Sources sources, Namespace namespace) {
        this.sources = sources;
        this.namespace = namespace;
    }

    public Meaning resolve(NameExpr use) {
        String name = Objects.toString(use.getName(), "");
        // An argument cannot be called, so with parentheses its name goes on to the functions.
        IScope scope = use.getArguments().isEmpty() ? withLocals(use) : withMembers(use);
        Optional<EObject> nearest = find(scope, name).stream().findFirst();
        if (nearest.isEmpty()) {
            return undeclared(name);
        }
        if (!(nearest.get() instanceof Declaration declaration)) {
            return new Meaning.Local(nearest.get());
        }
        if (declaration.eContainer() instanceof RuleSetDecl) {
            return new Meaning.Member(members(use, RuleSetDecl::getLets, name));
        }
        return new Meaning.Global(globals(use, name));
    }

    /** Whether an argument or a counter of that name is in reach, however the name is used. */
    boolean hasLocal(NameExpr use) {
        return find(withLocals(use), use.getName()).stream().anyMatch(each -> !(each instanceof Declaration));
    }

    /** Every name that has a value there. */
    Set<String> names(NameExpr use) {
        Set<String> names = new HashSet<>(sensors.keySet());
        names.addAll(FunctionTable.all().keySet());
        Arrays.stream(Builtin.values()).forEach(builtin -> names.add(builtin.spelling()));
        for (IEObjectDescription each : withLocals(use).getAllElements()) {
            if (!(each.getEObjectOrProxy() instanceof RuleSetDecl)) {
                names.add(each.getName().toString());
            }
        }
        return names;
    }

    /** The top-level declarations that a name may mean at a node. */
    public List<Declaration> globals(EObject where, @Nullable String name) {
        return name == null ? List.of() : namespace.candidates(where, name);
    }

    /** The formulas, symbols or rules of one name in the rule set around a node and its bases, the oldest first. */
    public <T extends EObject> List<T> members(EObject where, Function<RuleSetDecl, List<T>> kind,
            @Nullable String name) {
        return lineage(where).stream().flatMap(rules -> kind.apply(rules).stream())
                .filter(member -> nameOf(member).equals(name)).toList();
    }

    /** Empty for a node that has none. */
    public static String nameOf(EObject node) {
        EStructuralFeature feature = node.eClass().getEStructuralFeature("name");
        return feature == null ? "" : Objects.toString(node.eGet(feature), "");
    }

    private List<RuleSetDecl> lineage(EObject where) {
        RuleSetDecl owner = EcoreUtil2.getContainerOfType(where, RuleSetDecl.class);
        return owner == null ? List.of() : namespace.lineage(owner);
    }

    private Meaning undeclared(String name) {
        return Builtin.named(name).<Meaning>map(Meaning.BuiltinFunction::new)
                .or(() -> Optional.ofNullable(FunctionTable.all().get(name)).map(Meaning.PluginFunction::new))
                .or(() -> Optional.ofNullable(sensors.get(name)).map(Meaning.Sensor::new))
                .or(() -> Optional.ofNullable(groups.get(name)).map(Meaning.Group::new))
                .orElseGet(Meaning.Unknown::new);
    }

    private static List<EObject> find(IScope scope, String name) {
        IEObjectDescription found = name.isEmpty() ? null : scope.getSingleElement(QualifiedName.create(name));
        return found == null ? List.of() : List.of(Objects.requireNonNull(found.getEObjectOrProxy()));
    }

    private IScope withMembers(EObject where) {
        List<LetDecl> lets = lineage(where).stream().flatMap(rules -> rules.getLets().stream()).toList();
        return nested(lets, new FileScope(where));
    }

    private IScope withLocals(EObject inner) {
        EObject outer = inner.eContainer();
        if (outer == null || outer instanceof RuleSetDecl || outer instanceof RuleFile) {
            return withMembers(inner);
        }
        // A counter is not in reach of its own range.
        List<EObject> binders = outer.eContents().stream()
                .filter(part -> part instanceof Formal || part instanceof ForRange && part != inner).toList();
        return nested(binders, withLocals(outer));
    }

    private static IScope nested(List<? extends EObject> declarations, IScope outer) {
        List<IEObjectDescription> named = declarations.stream().filter(each -> !nameOf(each).isEmpty())
                .map(Resolver::described).toList();
        return named.isEmpty() ? outer : new SimpleScope(outer, named);
    }

    private static IEObjectDescription described(EObject declaration) {
        return Objects.requireNonNull(EObjectDescription.create(nameOf(declaration), declaration));
    }

    /** The top-level names of a node's file, which the namespace has indexed. */
    @NonNullByDefault({})
    private final class FileScope extends AbstractScope {
        private final @NonNull EObject where;

        FileScope(@NonNull EObject where) {
            super(IScope.NULLSCOPE, false);
            this.where = where;
        }

        @Override
        protected Iterable<IEObjectDescription> getAllLocalElements() {
            return namespace.declarations(sources.scopeOf(where)).stream().map(Resolver::described).toList();
        }

        @Override
        protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
            return globals(where, name.toString()).stream().map(Resolver::described).toList();
        }
    }
}
