package org.machinami.dsl.syntax.ide;

import org.antlr.runtime.Token;
import org.eclipse.xtext.ide.LexerIdeBindings;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;
import org.machinami.dsl.ide.services.CityProposalProvider;
import org.machinami.dsl.syntax.TokenRoles;
import org.machinami.dsl.syntax.ide.contentassist.antlr.internal.InternalCityLexer;

import com.google.inject.Binder;
import com.google.inject.name.Names;

/** Editor bindings. */
public class CityIdeModule extends AbstractCityIdeModule {
    @Override
    @SuppressWarnings("restriction")
    public void configureContentAssistLexer(Binder binder) {
        binder.bind(Lexer.class).annotatedWith(Names.named(LexerIdeBindings.CONTENT_ASSIST)).to(AssistLexer.class);
    }

    public Class<? extends IdeContentProposalProvider> bindIdeContentProposalProvider() {
        return CityProposalProvider.class;
    }

    /** The lexer of content assist, with units and rule labels told from other names. */
    public static class AssistLexer extends InternalCityLexer {
        private final TokenRoles roles = new TokenRoles(RULE_ID, RULE_DIGITS, RULE_UNIT, RULE_LABEL, RULE_STAGE,
                RULE_ROW);

        @Override
        public Token nextToken() {
            return roles.assign(super.nextToken(), input);
        }
    }
}
