import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;

import org.machinami.core.Georeferencing;
import org.machinami.core.InputException;
import org.machinami.dsl.Rules;
import org.machinami.geometry.Point;
import org.machinami.model.city.City;

/** For each line that names an elevation file, prints where its terrain's middle lies and how high, or the error. */
public final class Centres {
    private Centres() {
    }

    public static void main(String[] arguments) throws IOException {
        BufferedReader files = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String file = files.readLine(); file != null; file = files.readLine()) {
            try {
                City city = Rules.parse("city C { terrain file(\"" + file + "\", cell = 10 m) }").generate(1);
                Point middle = Georeferencing.of(city).toLonLat(0, 0);
                System.out.println(middle.x() + " " + middle.y() + " " + city.getTerrain().getHeights()[0]);
            } catch (InputException e) {
                System.out.println("refused " + e.getMessage().replace('\n', ' '));
            }
        }
    }
}
