package org.dartconformance.internal.reference.inference.member;

import java.util.List;
import org.dartconformance.internal.reference.ast.Annotation;
import org.dartconformance.internal.reference.ast.Expression;
import org.dartconformance.internal.reference.ast.Node;
import org.dartconformance.internal.reference.ast.Parameter;
import org.dartconformance.internal.reference.ast.Statement;
import org.dartconformance.internal.reference.inference.access.EqualityRules;
import org.dartconformance.internal.reference.inference.access.MemberAccess;
import org.dartconformance.internal.reference.inference.access.Receiver;
import org.dartconformance.internal.reference.inference.context.CodeEnvironment;
import org.dartconformance.internal.reference.inference.context.CodeSite;
import org.dartconformance.internal.reference.inference.context.ConstantContexts;
import org.dartconformance.internal.reference.inference.context.Findings;
import org.dartconformance.internal.reference.inference.context.LocalDeclarations;
import org.dartconformance.internal.reference.inference.context.NullShorting;
import org.dartconformance.internal.reference.inference.context.ShorthandPlaces;
import org.dartconformance.internal.reference.inference.context.Typed;
import org.dartconformance.internal.reference.inference.expression.CollectionInferrer;
import org.dartconformance.internal.reference.inference.expression.ExpressionDispatcher;
import org.dartconformance.internal.reference.inference.invocation.InvocationInferrer;
import org.dartconformance.internal.reference.inference.operator.AssignmentInferrer;
import org.dartconformance.internal.reference.inference.operator.BranchingOperators;
import org.dartconformance.internal.reference.inference.operator.LiteralInferrer;
import org.dartconformance.internal.reference.inference.operator.OperatorInferrer;
import org.dartconformance.internal.reference.inference.pattern.CaseMatcher;
import org.dartconformance.internal.reference.inference.pattern.Destructuring;
import org.dartconformance.internal.reference.inference.pattern.PatternChecker;
import org.dartconformance.internal.reference.inference.pattern.PatternSchemas;
import org.dartconformance.internal.reference.inference.pattern.StructurePatterns;
import org.dartconformance.internal.reference.inference.pattern.ValuePatterns;
import org.dartconformance.internal.reference.inference.selector.ExtensionApplication;
import org.dartconformance.internal.reference.inference.selector.IdentifierResolver;
import org.dartconformance.internal.reference.inference.selector.SelectorChains;
import org.dartconformance.internal.reference.inference.selector.ShorthandInferrer;
import org.dartconformance.internal.reference.inference.selector.StaticSelectors;
import org.dartconformance.internal.reference.inference.selector.ValueSelectors;
import org.dartconformance.internal.reference.inference.statement.BlockChecker;
import org.dartconformance.internal.reference.inference.statement.BranchChecker;
import org.dartconformance.internal.reference.inference.statement.FunctionBodies;
import org.dartconformance.internal.reference.inference.statement.FunctionContext;
import org.dartconformance.internal.reference.inference.statement.LocalFunctionInferrer;
import org.dartconformance.internal.reference.inference.statement.LocalVariableChecker;
import org.dartconformance.internal.reference.inference.statement.LoopChecker;
import org.dartconformance.internal.reference.inference.statement.StatementDispatcher;
import org.dartconformance.internal.reference.inference.statement.SwitchChecker;
import org.dartconformance.internal.reference.inference.statement.TryChecker;
import org.dartconformance.internal.reference.inference.typing.AnnotationChecker;
import org.dartconformance.internal.reference.inference.typing.Coercions;
import org.dartconformance.internal.reference.inference.typing.DefaultValueInferrer;
import org.dartconformance.internal.reference.inference.typing.ExpressionInferrer;
import org.dartconformance.internal.reference.inference.typing.WrittenTypes;
import org.dartconformance.internal.reference.ir.IrStatement;
import org.dartconformance.internal.reference.type.DartType;

/**
 * Builds the classes that infer one member, default value or annotation, each with its own
 * collaborators, from the lowest package to the highest. The four methods at the end close the
 * recursion. Only this package starts an inference, so only it sees the whole.
 */
final class InferenceParts {
  final CodeEnvironment env;
  ConstantContexts constantContexts;
  LocalDeclarations locals;
  WrittenTypes writtenTypes;
  ExpressionInferrer expressions;
  AnnotationChecker annotations;
  DefaultValueInferrer defaultValues;
  InvocationInferrer invocations;
  StaticSelectors staticSelectors;
  BlockChecker blocks;
  FunctionBodies functions;

  private MemberAccess memberAccess;
  private StatementDispatcher statementDispatcher;
  private ExpressionDispatcher expressionDispatcher;
  private NullShorting shorting;
  private ShorthandPlaces shorthandPlaces;
  private Coercions coercions;
  private EqualityRules equality;
  private IdentifierResolver identifiers;
  private ShorthandInferrer shorthands;
  private SelectorChains selectors;
  private LiteralInferrer literals;
  private BranchingOperators branching;
  private OperatorInferrer operators;
  private AssignmentInferrer assignments;
  private PatternSchemas patternSchemas;
  private Destructuring destructuring;
  private CaseMatcher.Factory caseMatchers;

  InferenceParts(
      CodeSite site, List<Parameter> parameters, List<? extends Node> code, Findings findings) {
    env = new CodeEnvironment(site, parameters, code, findings);
    buildTyping();
    buildSelectors();
    buildOperatorsAndPatterns();
    buildStatementsAndDispatch();
  }

  private void buildTyping() {
    constantContexts = new ConstantContexts(env);
    shorting = new NullShorting(env);
    shorthandPlaces = new ShorthandPlaces(env);
    locals = new LocalDeclarations(env);

    writtenTypes = new WrittenTypes(env, this::checkMetadata);
    coercions = new Coercions(env, constantContexts, writtenTypes, this::tearOffCall);
    expressions =
        new ExpressionInferrer(env, constantContexts, shorting, coercions, this::inferExpression);
    annotations = new AnnotationChecker(env, constantContexts, expressions);
    defaultValues = new DefaultValueInferrer(constantContexts, shorthandPlaces, expressions);
  }

  private void buildSelectors() {
    invocations = new InvocationInferrer(env, shorthandPlaces, writtenTypes, coercions);

    memberAccess = new MemberAccess(env, writtenTypes, expressions, invocations);
    equality = new EqualityRules(env, shorthandPlaces, memberAccess);

    ValueSelectors valueSelectors =
        new ValueSelectors(env, shorting, coercions, expressions, memberAccess);
    ExtensionApplication.Factory extensionApplications =
        (extension, application) ->
            new ExtensionApplication(
                shorting,
                writtenTypes,
                coercions,
                invocations,
                memberAccess,
                valueSelectors,
                extension,
                application);
    staticSelectors =
        new StaticSelectors(
            env,
            constantContexts,
            writtenTypes,
            expressions,
            invocations,
            equality,
            valueSelectors,
            extensionApplications);
    identifiers = new IdentifierResolver(env, invocations, valueSelectors, staticSelectors);
    shorthands =
        new ShorthandInferrer(
            env,
            constantContexts,
            shorthandPlaces,
            expressions,
            invocations,
            valueSelectors,
            staticSelectors);
    selectors =
        new SelectorChains(
            env,
            shorting,
            shorthandPlaces,
            coercions,
            expressions,
            memberAccess,
            valueSelectors,
            identifiers,
            shorthands);
  }

  private void buildOperatorsAndPatterns() {
    literals = new LiteralInferrer(env, coercions, expressions);
    branching = new BranchingOperators(env, expressions);
    operators =
        new OperatorInferrer(
            env, writtenTypes, coercions, expressions, memberAccess, equality, selectors, literals);
    assignments =
        new AssignmentInferrer(
            env, shorthandPlaces, coercions, expressions, memberAccess, selectors, branching);

    ValuePatterns valuePatterns =
        new ValuePatterns(env, constantContexts, coercions, expressions, memberAccess, equality);
    StructurePatterns.Factory structurePatterns =
        (patterns, matched) ->
            new StructurePatterns(
                env, writtenTypes, expressions, memberAccess, valuePatterns, patterns, matched);
    PatternChecker.Factory patternCheckers =
        (isRefutable, variables) ->
            new PatternChecker(
                env,
                locals,
                writtenTypes,
                coercions,
                identifiers,
                valuePatterns,
                structurePatterns,
                isRefutable,
                variables);
    patternSchemas = new PatternSchemas(env, writtenTypes);
    destructuring =
        new Destructuring(
            env, locals, coercions, expressions, annotations, patternCheckers, patternSchemas);
    caseMatchers = (value) -> new CaseMatcher(env, locals, expressions, patternCheckers, value);
  }

  private void buildStatementsAndDispatch() {
    blocks = new BlockChecker(env, locals, expressions, this::lowerStatement);
    functions = new FunctionBodies(env, constantContexts, coercions, expressions, blocks);
    LocalVariableChecker localVariables =
        new LocalVariableChecker(
            env, constantContexts, locals, writtenTypes, expressions, annotations);
    LocalFunctionInferrer localFunctions =
        new LocalFunctionInferrer(
            env, constantContexts, locals, writtenTypes, annotations, defaultValues, functions);
    LoopChecker loops =
        new LoopChecker(
            env,
            locals,
            writtenTypes,
            coercions,
            expressions,
            annotations,
            selectors,
            assignments,
            patternSchemas,
            destructuring,
            blocks,
            functions);
    BranchChecker branches =
        new BranchChecker(env, shorthandPlaces, locals, expressions, branching, caseMatchers);
    SwitchChecker.Factory switchCheckers =
        (node) ->
            new SwitchChecker(env, shorthandPlaces, locals, caseMatchers, blocks, functions, node);
    TryChecker tryStatements = new TryChecker(env, locals, writtenTypes, blocks);
    statementDispatcher =
        new StatementDispatcher(
            env,
            expressions,
            destructuring,
            blocks,
            localVariables,
            localFunctions,
            loops,
            branches,
            switchCheckers,
            tryStatements);

    CollectionInferrer.Factory collections =
        () -> new CollectionInferrer(env, writtenTypes, coercions, expressions, loops, branches);
    expressionDispatcher =
        new ExpressionDispatcher(
            env,
            constantContexts,
            expressions,
            staticSelectors,
            shorthands,
            selectors,
            literals,
            branching,
            operators,
            assignments,
            destructuring,
            localFunctions,
            branches,
            collections);
  }

  private Typed inferExpression(Expression node, DartType context) {
    return node.accept(expressionDispatcher, context);
  }

  private IrStatement lowerStatement(Statement node) {
    FunctionContext function = functions.current();
    return function == null
        ? statementDispatcher.lowerLoopInitializer(node)
        : node.accept(statementDispatcher, function);
  }

  private Typed tearOffCall(Typed value, boolean includesExtensions, int offset) {
    return memberAccess.tearOffCall(
        includesExtensions ? Receiver.of(value) : Receiver.ownMembersOf(value), offset);
  }

  private void checkMetadata(List<Annotation> metadata) {
    annotations.check(metadata);
  }
}
