package org.machinami.cli.internal;

import java.util.Map;
import java.util.Stack;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.machinami.model.ModelFormat;
import picocli.CommandLine;

/** Reads the numbers of options, with messages that do not speak of Java's types. */
final class Numbers {
    private Numbers() {
    }

    static void teach(CommandLine commands) {
        register(commands, Double::valueOf, "no number, such as 17.5", Double.class, double.class);
        register(commands, Integer::valueOf, "no whole number up to " + Integer.MAX_VALUE, Integer.class, int.class);
        register(commands, Long::valueOf, "no whole number of up to 18 digits", Long.class, long.class);
    }

    private static <T> void register(CommandLine commands, Function<String, T> parser, String fault, Class<T> boxed,
            Class<T> plain) {
        CommandLine.ITypeConverter<T> converter = text -> {
            try {
                return parser.apply(text);
            } catch (NumberFormatException e) {
                throw new CommandLine.TypeConversionException("'" + text + "' is " + fault);
            }
        };
        commands.registerConverter(boxed, converter).registerConverter(plain, converter);
    }

    /** Keeps an option whose number may be left out from taking the model's name for it. */
    @NonNullByDefault({})
    static final class IfGiven implements CommandLine.IParameterPreprocessor {
        @Override
        public boolean preprocess(Stack<String> words, CommandLine.Model.CommandSpec command,
                CommandLine.Model.ArgSpec option, Map<String, Object> state) {
            if (!words.isEmpty() && words.peek().endsWith(ModelFormat.EXTENSION)) {
                words.push(((CommandLine.Model.OptionSpec) option).fallbackValue());
            }
            return false;
        }
    }
}
