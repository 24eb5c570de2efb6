package org.machinami.ui.shared;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.PropertySheet;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.machinami.core.Buildings;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Parameter;
import org.machinami.dsl.compiler.Knob;
import org.machinami.edit.Change;
import org.machinami.edit.EditKind;
import org.machinami.edit.Places;
import org.machinami.geometry.Point;
import org.machinami.model.Attachments;
import org.machinami.model.BlockState;
import org.machinami.model.Blocks;
import org.machinami.model.Gene;
import org.machinami.model.History;
import org.machinami.model.city.Block;
import org.machinami.model.city.Building;
import org.machinami.model.city.CrossSection;
import org.machinami.model.city.Element;
import org.machinami.model.city.Link;

/** An element in a year, as the Properties view lists it. In the model editor, what an edit can set can be changed. */
@NonNullByDefault({})
public record ElementFacts(Element element, int year, Shown shown) implements IPropertySource {
    private Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("kind", kind(element));
        facts.put("id", element.getId());
        if (element instanceof Link link) {
            facts.put("class", link.getRoadClass().getLiteral());
            facts.put("structure", link.getStructure().getLiteral());
            facts.put("length", metres(Places.line(link).length()));
            facts.put("width", metres(link.getWidth()));
            Optional.ofNullable(link.getSection()).ifPresent(section -> {
                facts.put("section", section.getName());
                facts.put("lanes", section.getLanes() + " each way");
                facts.put("speed", Math.round(section.getSpeed() * 3.6) + " km/h");
            });
        } else {
            facts.put("area", Math.round(Places.outline(element).area()) + " m2");
        }
        if (element instanceof Building building) {
            describe(building, facts);
        } else if (element instanceof Block block) {
            describe(block, facts);
        }
        Attachments.of(element).forEach(attachment -> facts.put(attachment.getName(), attachment.getValue()));
        facts.put(shown.clock().toLowerCase(Locale.ROOT), Integer.toString(element.getYear()));
        Optional.ofNullable(element.getOrigin())
                .ifPresent(origin -> facts.put("rule", origin.getRule() + " (" + origin.getSource() + ":"
                + origin.getLine() + ")"));
        return facts;
    }

    public static String kind(Element element) {
        return element instanceof Link ? "road" : element.eClass().getName().toLowerCase(Locale.ROOT);
    }

    private static void describe(Building building, Map<String, String> facts) {
        facts.put("type", building.getType());
        facts.put("floors", Integer.toString(Buildings.floors(building)));
        facts.put("height", metres(Buildings.height(building)));
        facts.put("walls", building.getWall().getLiteral());
        facts.put("roof", Places.top(building).getRoof().getLiteral());
        building.getMasses().get(0).getWindows().stream().limit(1)
                .forEach(window -> facts.put("windows", window.getLiteral()));
        facts.put("colour", String.format(Locale.ROOT, "#%06x", building.getWallColour()));
        facts.put("roofColour", String.format(Locale.ROOT, "#%06x", building.getRoofColour()));
    }

    private void describe(Block block, Map<String, String> facts) {
        Blocks.plan(block, year).ifPresent(plan -> {
            facts.put("use", plan.getUse().getLiteral());
            facts.put("footprint", Math.round(Gene.FOOTPRINT.of(plan)) + " m2");
            facts.put("height", metres(Gene.HEIGHT.of(plan)));
            facts.put("setback", metres(Gene.SETBACK.of(plan)));
            facts.put("coverage", String.format(Locale.ROOT, "%.2f", Gene.COVERAGE.of(plan)));
        });
        for (BlockState state : BlockState.values()) {
            facts.put(state.label(), String.format(Locale.ROOT, "%.2f", state.of(block, year)));
        }
    }

    private static String metres(double length) {
        return String.format(Locale.ROOT, "%.1f m", length);
    }

    /** The edit that sets a property, if there is one and the model is being edited. */
    private Optional<EditKind> editOf(Object name) {
        return editsOf(element).stream().filter(kind -> shown.editing().isPresent()
                && History.stands(element, shown.city().getLastYear()) && kind.setting(name.toString()).isPresent())
                .findFirst();
    }

    private static List<EditKind> editsOf(Element element) {
        if (element instanceof Link) {
            return List.of(EditKind.SET_ROAD, EditKind.SET_SECTION);
        } else if (element instanceof Building) {
            return List.of(EditKind.SET_BUILDING);
        }
        return element instanceof Block ? List.of(EditKind.SET_BLOCK) : List.of();
    }

    private List<String> proposals(EditKind.Setting setting) {
        return switch (setting.name()) {
            case "section" -> shown.city().getSections().stream().map(CrossSection::getName).distinct().toList();
            case "type" -> shown.city().getBuildings().stream().map(Building::getType).distinct().sorted().toList();
            default -> setting.words();
        };
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
        return facts().keySet().stream().map(name -> {
            PropertyDescriptor descriptor = editOf(name)
                    .<PropertyDescriptor>map(kind -> new AssistedProperty(name,
                    proposals(kind.setting(name).orElseThrow()))).orElseGet(() -> new PropertyDescriptor(name, name));
            String category = descriptor instanceof AssistedProperty ? "Editable" : "Fixed";
            descriptor.setCategory(shown.editing().isEmpty() ? null : category);
            return descriptor;
        }).toArray(IPropertyDescriptor[]::new);
    }

    @Override
    public Object getPropertyValue(Object name) {
        return facts().get(name);
    }

    @Override
    public void setPropertyValue(Object name, Object value) {
        editOf(name).ifPresent(kind -> {
            EditKind.Setting setting = kind.setting(name.toString()).orElseThrow();
            String text = value.toString().strip();
            Point place = Places.inside(element);
            // Not while the view is still closing its cell editor.
            Display.getCurrent().asyncExec(() -> {
                try {
                    Object parsed = setting.kind() == Parameter.Kind.TEXT ? text
                            : new Knob(setting.name(), setting.kind(), setting.range(), 0, Location.of(shown.file()),
                                    "",
                                    "").parse(text);
                    shown.editing().orElseThrow().make(Change.of(kind, List.of(place), Map.of(setting.name(), parsed)));
                    refresh();
                } catch (InputException e) {
                    MessageDialog.openError(null, "Nothing was changed", e.diagnostics().get(0).message());
                }
            });
        });
    }

    /** While the Properties view has the focus, the workbench tells it of no selection. */
    private static void refresh() {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        if (page.getActivePart() instanceof PropertySheet sheet
                && sheet.getCurrentPage() instanceof PropertySheetPage rows) {
            rows.selectionChanged(page.getActiveEditor(), SharedSelection.current());
        }
    }

    @Override
    public Object getEditableValue() {
        return element.getId();
    }

    @Override
    public boolean isPropertySet(Object name) {
        return false;
    }

    @Override
    public void resetPropertyValue(Object name) {
        // No property has a default to go back to.
    }
}
