package org.machinami.dsl.compiler;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.log4j.ConsoleAppender;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.apache.log4j.SimpleLayout;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.ParseException;
import org.machinami.core.Diagnostic;
import org.machinami.core.Location;
import org.machinami.dsl.syntax.ParserModule;
import org.machinami.dsl.syntax.ast.AstFactory;
import org.machinami.dsl.syntax.ast.RuleFile;
import org.machinami.registry.Absences;
import org.machinami.registry.DeclaredStage;
import org.machinami.registry.Stages;
import org.machinami.text.Spelling;

import com.google.common.base.Throwables;

/** The text of one rule file or library, parsed as far as it goes. */
public final class SourceFile {
    static final String UNKNOWN_STAGE = "; no stage has that name either: ";
    private static final Pattern TABLE_HEAD = Pattern.compile("(?U)(\\w+) +\\w+ *(\\{|extends\\b)");
    private static final List<String> RULE_SET_WORDS = List.of("grammar", "automaton", "city", "experiment");
    private static final IParser PARSER = createParser();
    /** No one nests so many brackets by hand. */
    private static final int DEEP = 50;
    /** Parsed once, since every check of every file reads them. Nothing changes a syntax tree. */
    private static final Map<String, IParseResult> LIBRARIES = new ConcurrentHashMap<>();

    private final String name;
    private final @Nullable Path path;
    private final String text;
    private final int[] lineStarts;
    private final NavigableMap<Integer, Location> cells;
    private final RuleFile ast;
    private final @Nullable Diagnostic syntaxError;
    private final List<SourceFile> imports = new ArrayList<>();

    /** @param path null for a library */
    public SourceFile(String name, @Nullable Path path, String text) {
        this(name, path, text, new TreeMap<>());
    }

    /** @param cells for a text that was made from a sheet: where its parts came from, by their offsets */
    SourceFile(String name, @Nullable Path path, String text, NavigableMap<Integer, Location> cells) {
        this.cells = cells;
        this.name = name;
        this.path = path;
        this.text = text;
        lineStarts = IntStream.concat(IntStream.of(0),
                Pattern.compile("\r\n|\r|\n").matcher(text).results().mapToInt(match -> match.end())).toArray();
        IParseResult result = path == null ? LIBRARIES.computeIfAbsent(name + "\n" + text,
                key -> Objects.requireNonNull(parse(text))) : parse(text);
        ast = result != null && result.getRootASTElement() instanceof RuleFile root ? root
                : AstFactory.eINSTANCE.createRuleFile();
        syntaxError = result == null ? tooDeep() : firstError(result);
    }

    private static IParser createParser() {
        // Xtext logs through log4j, which complains on the error stream unless it has somewhere to write.
        Logger.getRootLogger().addAppender(new ConsoleAppender(new SimpleLayout(), ConsoleAppender.SYSTEM_ERR));
        Logger.getRootLogger().setLevel(Level.ERROR);
        return ParserModule.createParser();
    }

    private static @Nullable IParseResult parse(String text) {
        try {
            return PARSER.parse(new StringReader(text));
        } catch (StackOverflowError e) {
            return null;
        } catch (ParseException e) {
            if (Throwables.getRootCause(e) instanceof StackOverflowError) {
                return null;
            }
            throw e;
        }
    }

    Diagnostic tooDeep() {
        // The deepest bracket; but a chain of operators nests too, and then the longest line is the likeliest.
        int deepest = IntStream.range(0, lineStarts.length).boxed()
                .max(Comparator.comparingInt(line -> lineEnd(line) - lineStarts[line])).map(line -> lineStarts[line])
                .orElse(0);
        int most = DEEP;
        int depth = 0;
        for (int offset = 0; offset < text.length(); offset++) {
            depth += "([{".indexOf(text.charAt(offset)) >= 0 ? 1 : 0;
            depth -= ")]}".indexOf(text.charAt(offset)) >= 0 ? 1 : 0;
            if (depth > most) {
                most = depth;
                deepest = offset;
            }
        }
        return Diagnostic.error("too-deep", at(deepest, 0),
                "a formula or rule in this file is nested too deeply; split it into named parts");
    }

    private int lineEnd(int line) {
        return line + 1 < lineStarts.length ? lineStarts[line + 1] : text.length();
    }

    /** Only the first: those that follow are mostly its echo. */
    private @Nullable Diagnostic firstError(IParseResult result) {
        for (INode node : result.getSyntaxErrors()) {
            if (!cells.isEmpty()) {
                // The parser's words would be of bars and quotes, which a sheet does not have.
                return Diagnostic.error("syntax", at(node),
                        "this cell holds no number, range, formula or list of names; correct it, remove rows of "
                                + "notes or units, and save the sheet as UTF-8");
            }
            if (text.stripLeading().matches("(?s)[<{].*")) {
                return Diagnostic.error("unknown-format", at(0, 0),
                        "this is a model or a map, and rules are needed here; name a .city file");
            }
            String message = node.getSyntaxErrorMessage().getMessage();
            if (text.startsWith("/*", node.getOffset()) || text.startsWith("\"", node.getOffset())
                    && !node.getText().strip().matches("\".*\"")) {
                return Diagnostic.error("syntax", at(node.getOffset(), 1), text.charAt(node.getOffset()) == '/'
                        ? "this comment is never closed; end it with */"
                        : "this text is never closed; end it with \" on the same line");
            }
            Location location = message.contains("the file ends") ? at(text.stripTrailing().length(), 0) : at(node);
            return Brackets.unmatched(result.getRootNode(), location.offset(), this)
                    .or(() -> ForeignSpellings.explain(location, this)).or(() -> unknownStage(location, message))
                    .orElse(Diagnostic.error("syntax", location, message));
        }
        return null;
    }

    /** The table of a stage that is not installed does not parse, since its first word is no keyword. */
    private Optional<Diagnostic> unknownStage(Location location, String message) {
        Matcher head = TABLE_HEAD.matcher(text).region(Math.min(location.offset(), text.length()), text.length());
        if (location.column() != 1 || !head.lookingAt() || !message.contains("a table")
                || Spelling.nearest(head.group(1), knownWords()).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(Diagnostic.error("syntax", location, message.replaceFirst(";.*", "") + UNKNOWN_STAGE
                + Absences.remedy(head.group(1), List.of(), "correct it, or install the plugin that has it")));
    }

    private static List<String> knownWords() {
        return Stream.concat(RULE_SET_WORDS.stream(), Stages.all().stream().map(DeclaredStage::id)).toList();
    }

    public String name() {
        return name;
    }

    public @Nullable Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    public RuleFile ast() {
        return ast;
    }

    public @Nullable Diagnostic syntaxError() {
        return syntaxError;
    }

    /** The files that it imports itself; {@link Sources} fills the list. */
    public List<SourceFile> imports() {
        return imports;
    }

    Location at(INode node) {
        return at(node.getOffset(), node.getLength());
    }

    public Location at(int offset, int length) {
        if (!cells.isEmpty()) {
            return cells.floorEntry(offset).getValue();
        }
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Location(name, line + 1, offset - lineStarts[line] + 1, offset, length);
    }

    /** The documentation comment before a declaration, as one line. */
    public static String documentation(EObject declaration) {
        String comment = "";
        for (ILeafNode leaf : NodeModelUtils.getNode(declaration).getLeafNodes()) {
            if (!leaf.isHidden()) {
                break;
            }
            comment = leaf.getText().startsWith("/**") ? leaf.getText() : comment;
        }
        return comment.replaceAll("^/\\*+|\\*+/$", "").replaceAll("\\s*\\R\\s*\\*?\\s*", " ").strip();
    }
}
