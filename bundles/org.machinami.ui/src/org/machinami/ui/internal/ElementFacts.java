package org.machinami.ui.internal;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.machinami.core.Buildings;
import org.machinami.model.BlockState;
import org.machinami.model.Blocks;
import org.machinami.model.city.Block;
import org.machinami.model.city.Building;
import org.machinami.model.city.CrossSection;
import org.machinami.model.city.Element;
import org.machinami.model.city.Link;
import org.machinami.model.city.Origin;

/** An element in a year, as the Properties view lists it. */
@NonNullByDefault({})
record ElementFacts(Element element, int year) implements IPropertySource {
    private Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Kind", element instanceof Link ? "road" : element.eClass().getName().toLowerCase(Locale.ROOT));
        facts.put("Id", element.getId());
        if (element instanceof Link link) {
            facts.put("Class", link.getRoadClass().getLiteral());
            facts.put("Structure", link.getStructure().getLiteral());
            facts.put("Length", metres(Places.line(link).length()));
            facts.put("Width", metres(link.getWidth()));
            CrossSection section = link.getSection();
            if (section != null) {
                facts.put("Section", section.getName());
                facts.put("Lanes each way", Integer.toString(section.getLanes()));
                facts.put("Speed", Math.round(section.getSpeed() * 3.6) + " km/h");
            }
        } else {
            facts.put("Area", Math.round(Places.outline(element).area()) + " m\u00b2");
        }
        if (element instanceof Building building) {
            facts.put("Type", building.getType());
            facts.put("Floors", Integer.toString(Buildings.floors(building)));
            facts.put("Height", metres(Buildings.height(building)));
            facts.put("Walls", building.getWall().getLiteral());
        } else if (element instanceof Block block) {
            Blocks.plan(block, year).ifPresent(plan -> facts.put("Use", plan.getUse().getLiteral()));
            for (BlockState state : BlockState.values()) {
                facts.put(state.label().substring(0, 1).toUpperCase(Locale.ROOT) + state.label().substring(1),
                        String.format(Locale.ROOT, "%.2f", state.of(block, year)));
            }
        }
        facts.put("Year", Integer.toString(element.getYear()));
        Origin origin = element.getOrigin();
        if (origin != null) {
            facts.put("Rule", origin.getRule());
            facts.put("Source", origin.getSource() + ":" + origin.getLine());
        }
        return facts;
    }

    private static String metres(double length) {
        return String.format(Locale.ROOT, "%.1f m", length);
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        return facts().keySet().stream().map(name -> new PropertyDescriptor(name, name))
                .toArray(IPropertyDescriptor[]::new);
    }

    @Override
    public Object getPropertyValue(Object id) {
        return facts().get(id);
    }

    @Override
    public Object getEditableValue() {
        return element.getId();
    }

    @Override
    public boolean isPropertySet(Object id) {
        return false;
    }

    @Override
    public void resetPropertyValue(Object id) {
        // No descriptor has an editor.
    }

    @Override
    public void setPropertyValue(Object id, Object value) {
        // No descriptor has an editor.
    }
}
