import java.nio.file.Path;
import org.machinami.dsl.Rules;

/** Grows a village with no OSGi. Run it as: java -cp 'machinami/plugins/*' Village.java FOLDER. */
public final class Village {
    public static void main(String[] arguments) {
        Rules rules = Rules.parse("import std.growth city Village { terrain valley roads growth(Growth, LandUse) }");
        Rules.export(rules.set("roads.years", 30).generate(7), Path.of(arguments[0]), "geojson", "png");
    }
}
