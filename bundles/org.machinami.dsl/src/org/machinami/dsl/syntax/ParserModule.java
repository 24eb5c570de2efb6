package org.machinami.dsl.syntax;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.name.Names;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.Constants;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.machinami.dsl.syntax.ast.AstPackage;
import org.machinami.dsl.syntax.parser.antlr.CityAntlrTokenFileProvider;
import org.machinami.dsl.syntax.parser.antlr.CityParser;
import org.machinami.dsl.syntax.services.CityGrammarAccess;

/** Binds what parsing needs and no more. Xtext's runtime module takes longer to set up than a file takes to check. */
public final class ParserModule extends AbstractModule {
    @Override
    protected void configure() {
        bindConstant().annotatedWith(Names.named(Constants.LANGUAGE_NAME)).to("org.machinami.dsl.syntax.City");
        bind(ClassLoader.class).toInstance(ParserModule.class.getClassLoader());
        bind(IGrammarAccess.class).to(CityGrammarAccess.class);
        bind(IParser.class).to(CityParser.class);
        bind(IAstFactory.class).to(DefaultEcoreElementFactory.class);
        bind(IAntlrTokenFileProvider.class).to(CityAntlrTokenFileProvider.class);
        bind(ITokenDefProvider.class).to(AntlrTokenDefProvider.class);
        bind(Lexer.class).annotatedWith(Names.named(LexerBindings.RUNTIME)).to(CityLexer.class);
        bind(IValueConverterService.class).to(CityRuntimeModule.Verbatim.class);
        bind(ISyntaxErrorMessageProvider.class).to(SyntaxMessages.class);
    }

    public static IParser createParser() {
        // The grammar is read from a binary resource, which refers to both packages.
        Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap().putIfAbsent("xtextbin",
                new BinaryGrammarResourceFactoryImpl());
        EPackage.Registry.INSTANCE.putIfAbsent(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
        EPackage.Registry.INSTANCE.putIfAbsent(AstPackage.eNS_URI, AstPackage.eINSTANCE);
        return Guice.createInjector(new ParserModule()).getInstance(IParser.class);
    }
}
