package org.machinami.dsl.compiler;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.TableLayout;
import org.machinami.core.ValueType;
import org.machinami.dsl.syntax.ast.Declaration;
import org.machinami.dsl.syntax.ast.ImportDecl;
import org.machinami.dsl.syntax.ast.PropertyDecl;
import org.machinami.dsl.syntax.ast.RuleSetDecl;
import org.machinami.dsl.syntax.ast.TableRow;
import org.machinami.dsl.syntax.ast.TextExpr;
import org.machinami.registry.Absences;
import org.machinami.registry.Extensions;
import org.machinami.text.InputFiles;

/** A rule file with all that it imports, and the faults found in them so far. */
public final class Sources {
    private final List<SourceFile> files = new ArrayList<>();
    private final Map<Object, SourceFile> loaded = new HashMap<>();
    private final Map<EObject, SourceFile> byAst = new HashMap<>();
    private final Map<Path, String> unsaved = new HashMap<>();
    private final Map<EObject, ValueType> types = new HashMap<>();
    private final Map<ImportDecl, SourceFile> targets = new HashMap<>();
    private final Map<PropertyDecl, SourceFile> sheets = new LinkedHashMap<>();
    private final Set<String> required = new HashSet<>();
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

    /** @param text what the file holds, or what an editor would save to it */
    public Sources(Path file, String text) {
        this(file, text, Map.of());
    }

    /** @param unsaved the texts of open editors, which stand for their files */
    public Sources(Path file, String text, Map<Path, String> unsaved) {
        unsaved.forEach((path, edited) -> this.unsaved.put(identity(path), edited));
        load(identity(file), new SourceFile(file.toString(), file, text));
    }

    /** Of the declarations that have been checked. */
    public Map<EObject, ValueType> types() {
        return types;
    }

    private void load(Object identity, SourceFile file) {
        loaded.put(identity, file);
        byAst.put(file.ast(), file);
        Diagnostic syntaxError = file.syntaxError();
        if (syntaxError != null) {
            diagnostics.add(syntaxError);
        }
        for (ImportDecl declaration : file.ast().getImports()) {
            if (declaration.getPlugin() != null) {
                require(unquote(declaration.getPlugin()), at(declaration, "plugin"));
            } else if (declaration.getLibrary() != null || declaration.getPath() != null) {
                Rejected.attempt(() -> file.imports().add(imported(declaration)));
            }
        }
        // A missing plugin is the cause of its missing stage, and one error says it.
        if (diagnostics.stream().anyMatch(each -> each.code().equals("missing-plugin"))) {
            diagnostics.removeIf(each -> each.message().contains(SourceFile.UNKNOWN_STAGE));
        }
        for (Declaration declaration : file.ast().getDeclarations()) {
            if (declaration instanceof RuleSetDecl table) {
                table.getSettings().stream().filter(setting -> CsvRows.ROWS.equals(setting.getName()))
                        .forEach(setting -> Rejected.attempt(() -> loadSheet(setting, table.getStage())));
            }
        }
        files.add(file);
    }

    private void loadSheet(PropertyDecl setting, String stage) {
        // The checker refuses a table of a stage that has none.
        TableLayout layout = Words.layout(stage).orElseThrow(Rejected::new);
        if (!(setting.getValue() instanceof TextExpr path)) {
            throw reject("wrong-type", at(setting), "'rows' names a CSV file; write its path in double quotes");
        }
        Path file = resolve(path, path.getValue());
        InputFiles.obstacle(file).ifPresent(obstacle -> {
            throw reject("unreadable-file", at(path), "cannot read " + file + ": " + obstacle);
        });
        try {
            SourceFile sheet = CsvRows.read(file, layout, diagnostics::add);
            sheets.put(setting, sheet);
            byAst.put(sheet.ast(), sheet);
            Diagnostic fault = sheet.syntaxError();
            if (fault != null) {
                diagnostics.add(fault);
            }
        } catch (InputException e) {
            diagnostics.addAll(e.diagnostics());
        }
    }

    /** The rows of the CSV file that a setting names. */
    List<TableRow> rowsOf(PropertyDecl setting) {
        SourceFile sheet = sheets.get(setting);
        return sheet != null && sheet.ast().getDeclarations().get(0) instanceof RuleSetDecl table ? table.getRows()
                : List.of();
    }

    /** The CSV files that tables name. */
    public List<SourceFile> sheets() {
        return List.copyOf(sheets.values());
    }

    /** Whose names a node can use: those of its file, or of the rule file that names its sheet. */
    SourceFile scopeOf(EObject node) {
        SourceFile file = fileOf(node);
        return sheets.entrySet().stream().filter(each -> each.getValue() == file).map(each -> fileOf(each.getKey()))
                .findFirst().orElse(file);
    }

    private void require(String plugin, Location location) {
        required.add(plugin);
        if (!Extensions.isInstalled(plugin)) {
            reject("missing-plugin", location, "these rules need the plugin " + plugin + "; "
                    + Absences.remedy(plugin, List.of(), "install it with 'machinami plugin install FILE'"));
        }
    }

    /** A file that does not name its plugins cannot tell anyone else which to install. */
    void uses(String plugin, Location location) {
        if (!plugin.startsWith("org.machinami.") && required.add(plugin)
                && !Extensions.libraryNames().contains(location.file())) {
            report(Diagnostic.warning("undeclared-plugin", location,
                    "this comes from a plugin; so that others know which, add the line: requires \"" + plugin + "\""));
        }
    }

    private SourceFile imported(ImportDecl declaration) {
        String library = declaration.getLibrary();
        Object identity = library != null ? library : identity(resolve(declaration, declaration.getPath()));
        SourceFile file = loaded.get(identity);
        if (file == null) {
            file = library != null ? library(declaration) : file(declaration);
            load(identity, file);
        } else if (!files.contains(file)) {
            throw reject("import-cycle", at(declaration), "this import leads back to " + file.name()
                    + "; move what the files share into a file of its own");
        }
        targets.put(declaration, file);
        return file;
    }

    /** Empty if the import failed. */
    public Optional<SourceFile> target(ImportDecl declaration) {
        return Optional.ofNullable(targets.get(declaration));
    }

    private SourceFile library(ImportDecl declaration) {
        String name = declaration.getLibrary();
        Extensions.libraryEntry(name).ifPresent(entry -> uses(entry.plugin(), at(declaration, "library")));
        return new SourceFile(name, null, Extensions.library(name).orElseThrow(() -> reject("unknown-library",
                at(declaration, "library"), "there is no library '" + name + "'; "
                        + Absences.remedy(name, Extensions.libraryNames(), "install the plugin that has it"))));
    }

    private SourceFile file(ImportDecl declaration) {
        Path path = resolve(declaration, declaration.getPath());
        String edited = unsaved.get(identity(path));
        if (edited != null) {
            return new SourceFile(path.toString(), path, edited);
        }
        InputFiles.obstacle(path).ifPresent(obstacle -> {
            throw reject("unreadable-file", at(declaration, "path"), "cannot import " + path + ": " + obstacle);
        });
        try {
            return new SourceFile(path.toString(), path, InputFiles.text(path));
        } catch (InputException e) {
            diagnostics.addAll(e.diagnostics());
            throw new Rejected();
        }
    }

    /** The same for all paths to one file. */
    public static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }

    /** A quoted path, taken relative to the file that it is written in. Both kinds of slash separate folders. */
    Path resolve(EObject where, String quoted) {
        Path from = fileOf(where).path();
        if (from == null) {
            throw reject("unreadable-file", at(where), "a library cannot name files; name it in your own rule file");
        }
        try {
            Path path = from.resolveSibling(unquote(quoted).replace('\\', '/'));
            // Tidier in messages, but through a symbolic link ".." leads elsewhere.
            return identity(path).equals(identity(path.normalize())) ? path.normalize() : path;
        } catch (InvalidPathException e) {
            throw reject("unreadable-file", at(where), "this is no path (" + e.getReason() + "); correct it");
        }
    }

    static String unquote(String quoted) {
        return quoted.substring(1, Math.max(1, quoted.length() - 1));
    }

    /** Each file after those that it imports. */
    public List<SourceFile> files() {
        return files;
    }

    public SourceFile root() {
        return files.get(files.size() - 1);
    }

    public SourceFile fileOf(EObject node) {
        SourceFile file = byAst.get(EcoreUtil.getRootContainer(node));
        if (file == null) {
            throw new IllegalArgumentException("Not from these sources: " + node);
        }
        return file;
    }

    public Location at(EObject node) {
        return fileOf(node).at(NodeModelUtils.findActualNodeFor(node));
    }

    /** The part of a node that holds a feature, or else the whole node. */
    public Location at(EObject node, String feature) {
        EStructuralFeature held = node.eClass().getEStructuralFeature(feature);
        List<INode> parts = held == null ? List.of() : NodeModelUtils.findNodesForFeature(node, held);
        return parts.isEmpty() ? at(node) : fileOf(node).at(parts.get(0));
    }

    void report(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    /** Records an error; the caller throws the result. */
    Rejected reject(String code, Location location, String message) {
        report(Diagnostic.error(code, location, message));
        return new Rejected();
    }

    /** The nodes by name; a name that is used twice is an error. */
    <T extends EObject> Map<String, T> byName(List<T> nodes, Function<T, String> name) {
        Map<String, T> named = new LinkedHashMap<>();
        for (T node : nodes) {
            @Nullable T first = named.putIfAbsent(name.apply(node), node);
            if (first != null) {
                reject("duplicate-name", at(node, "name"), "'" + name.apply(node) + "' is already given in line "
                        + at(first).line() + "; rename or remove one of the two");
            }
        }
        return named;
    }

    boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** By file, and in the order of the text. */
    List<Diagnostic> diagnostics() {
        List<String> order = files.stream().map(SourceFile::name).toList();
        List<Diagnostic> sorted = new ArrayList<>(diagnostics);
        sorted.sort(Comparator.<Diagnostic>comparingInt(each -> order.indexOf(each.location().file()))
                .thenComparingInt(each -> each.location().offset()));
        return sorted;
    }
}
