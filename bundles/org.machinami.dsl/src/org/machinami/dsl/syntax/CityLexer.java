package org.machinami.dsl.syntax;

import org.antlr.runtime.Token;
import org.machinami.dsl.syntax.parser.antlr.internal.InternalCityLexer;

/** The generated lexer, with units and rule labels told from other names. */
public class CityLexer extends InternalCityLexer {
    private final TokenRoles roles = new TokenRoles(RULE_ID, RULE_DIGITS, RULE_UNIT, RULE_LABEL, RULE_STAGE, RULE_ROW);

    @Override
    public Token nextToken() {
        return roles.assign(super.nextToken(), input);
    }
}
