package org.machinami.dsl.compiler;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.machinami.core.Location;
import org.machinami.dsl.syntax.ast.CityDecl;

/** Finds the place in a rule file that has led to a fault elsewhere, such as in a terrain, a map or a sheet. */
public record FaultLocator(Sources sources) {
    /** The text that names the file; or the import of a file that names it; or else the city's name. */
    public Optional<Location> of(Location fault) {
        SourceFile root = sources.root();
        return naming(root, fault).or(() -> root.ast().getImports().stream()
                .filter(line -> sources.target(line).filter(file -> leadsTo(file, fault)).isPresent()).findFirst()
                .map(line -> sources.at(line))).or(() -> root.ast().getDeclarations().stream()
                        .filter(CityDecl.class::isInstance).findFirst().map(city -> sources.at(city, "name")));
    }

    private boolean leadsTo(SourceFile file, Location fault) {
        return naming(file, fault).isPresent() || file.imports().stream().anyMatch(next -> leadsTo(next, fault));
    }

    /** A file is also named by its folder or archive, and a file such as a .prj by the one that it lies beside. */
    private Optional<Location> naming(SourceFile file, Location fault) {
        ICompositeNode tree = NodeModelUtils.getNode(file.ast());
        Path home = file.path();
        if (tree == null || home == null) {
            return Optional.empty();
        }
        List<ILeafNode> texts = new ArrayList<>();
        tree.getLeafNodes().forEach(texts::add);
        texts.removeIf(leaf -> leaf.isHidden() || !leaf.getText().matches("\".+\""));
        Function<ILeafNode, String> path = leaf -> resolved(home, Sources.unquote(leaf.getText()));
        return texts.stream().filter(leaf -> fault.file().startsWith(path.apply(leaf))).findFirst()
                .or(() -> texts.stream()
                        .filter(leaf -> fault.file().startsWith(path.apply(leaf).replaceFirst("\\.\\w+$", ".")))
                        .findFirst())
                .map(leaf -> file.at(leaf));
    }

    private static String resolved(Path home, String text) {
        try {
            return home.resolveSibling(text.replace('\\', '/')).normalize().toString();
        } catch (InvalidPathException e) {
            return text;
        }
    }
}
