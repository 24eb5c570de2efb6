package org.machinami.ui.traffic;

import java.lang.ref.SoftReference;
import java.util.List;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Location;
import org.machinami.dsl.compiler.TrafficRules;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.traffic.Town;
import org.machinami.ui.shared.Shown;

/** Makes the city that is shown ready for traffic, and keeps the last. Not for the UI thread. */
final class Towns {
    private static List<Object> known = List.of();
    private static SoftReference<@Nullable Town> last = new SoftReference<>(null);

    private Towns() {
    }

    static synchronized Town of(Shown shown, int year) {
        Town town = last.get();
        if (town == null || !known.equals(List.of(shown.city(), year))) {
            City city = shown.city();
            // A city that is shown must not change.
            if (year < city.getLastYear()) {
                city = History.until(city, year);
            } else if (city.getDemand() == null) {
                city = EcoreUtil.copy(city);
            }
            TrafficRules.complete(city);
            town = Town.of(city, Location.of(shown.file()));
            known = List.of(shown.city(), year);
            last = new SoftReference<>(town);
        }
        return town;
    }
}
