package org.machinami.dsl.compiler;

import java.util.Iterator;
import java.util.Optional;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Location;
import org.machinami.core.Parameter;
import org.machinami.core.Unit;
import org.machinami.core.ValueType;
import org.machinami.dsl.syntax.ast.NumberExpr;
import org.machinami.dsl.syntax.ast.ParamDecl;
import org.machinami.lsystem.engine.Definition;
import org.machinami.lsystem.engine.Expr;

/**
 * A {@code param} declaration, checked.
 *
 * @param name what {@code --set} calls it
 * @param min null, as is max, if it has no range
 * @param location of the formula that gives it its value
 */
record RuleParameter(String name, Definition definition, Parameter.Kind kind, Unit unit, @Nullable Expr min,
        @Nullable Expr max, Location location, String documentation) {
    /** The type name that limits a parameter to whole numbers. */
    static final String WHOLE = "int";

    static RuleParameter of(String name, ParamDecl param, Definitions definitions, Sources sources) {
        Definitions.Checked checked = definitions.get(param);
        ValueType type = checked.type();
        if (type.isTruth() && param.getMin() != null) {
            throw sources.reject("wrong-type", sources.at(param.getMin()), "true or false has no range; remove it");
        }
        FormulaChecker formulas = definitions.formulas();
        Parameter.Kind numeric = WHOLE.equals(param.getType()) ? Parameter.Kind.INTEGER : Parameter.Kind.QUANTITY;
        Parameter.Kind kind = type.isTruth() ? Parameter.Kind.FLAG : numeric;
        return new RuleParameter(name, checked.definition(), kind, unit(param, type),
                param.getMin() == null ? null : formulas.check(param.getMin(), Scope.FILE, type),
                param.getMax() == null ? null : formulas.check(param.getMax(), Scope.FILE, type),
                sources.at(definitions.valueOf(param)), SourceFile.documentation(param));
    }

    /** The first unit of the right type that is written in the declaration, or else the base unit. */
    private static Unit unit(ParamDecl param, ValueType type) {
        for (Iterator<EObject> parts = param.eAllContents(); parts.hasNext();) {
            if (parts.next() instanceof NumberExpr number && number.getUnit() != null) {
                Optional<Unit> unit = Unit.of(number.getUnit()).filter(each -> each.type().equals(type));
                if (unit.isPresent()) {
                    return unit.get();
                }
            }
        }
        return Unit.all().stream().filter(unit -> unit.type().equals(type) && unit.factor() == 1).findFirst()
                .orElse(new Unit("", type, 1));
    }

    Parameter.Range range(Values values) {
        Expr low = min;
        Expr high = max;
        return new Parameter.Range(unit, low == null ? Double.NEGATIVE_INFINITY : values.of(low),
                high == null ? Double.POSITIVE_INFINITY : values.of(high));
    }
}
