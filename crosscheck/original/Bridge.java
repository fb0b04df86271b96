import com.fujitsu.vdmj.Release;
import com.fujitsu.vdmj.Settings;
import com.fujitsu.vdmj.ast.definitions.ASTClassList;
import com.fujitsu.vdmj.in.INNode;
import com.fujitsu.vdmj.lex.Dialect;
import com.fujitsu.vdmj.lex.LexTokenReader;
import com.fujitsu.vdmj.mapper.ClassMapper;
import com.fujitsu.vdmj.messages.VDMError;
import com.fujitsu.vdmj.runtime.ClassInterpreter;
import com.fujitsu.vdmj.runtime.Context;
import com.fujitsu.vdmj.runtime.ContextException;
import com.fujitsu.vdmj.syntax.ClassReader;
import com.fujitsu.vdmj.tc.TCNode;
import com.fujitsu.vdmj.tc.definitions.TCClassDefinition;
import com.fujitsu.vdmj.tc.definitions.TCClassList;
import com.fujitsu.vdmj.tc.definitions.TCDefinition;
import com.fujitsu.vdmj.tc.definitions.TCExplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.definitions.TCExplicitOperationDefinition;
import com.fujitsu.vdmj.tc.definitions.TCImplicitFunctionDefinition;
import com.fujitsu.vdmj.tc.definitions.TCTypeDefinition;
import com.fujitsu.vdmj.typechecker.ClassTypeChecker;
import com.fujitsu.vdmj.typechecker.TypeChecker;
import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.util.List;

/**
 * Loads a model into VDMJ, with its checks on. It lists the definitions, and then evaluates one expression a line.
 * Its own lines start with @@ and have tabs between their fields; other output is VDMJ's or the model's.
 */
public class Bridge {
  public static void main(String[] files) throws Exception {
    Settings.dialect = Dialect.VDM_PP;
    Settings.release = Release.VDM_10;
    ASTClassList parsed = new ASTClassList();
    for (String file : files) {
      ClassReader reader = new ClassReader(new LexTokenReader(new File(file), Dialect.VDM_PP, StandardCharsets.UTF_8));
      parsed.addAll(reader.readClasses());
      stopAt(reader.getErrors());
      File original = new File("original", file);
      if (original.exists()) say("checksum", file, sha256(original));
    }
    TCClassList classes = ClassMapper.getInstance(TCNode.MAPPINGS).init().convert(parsed);
    new ClassTypeChecker(classes).typeCheck();
    stopAt(TypeChecker.getErrors());
    ClassInterpreter vdmj = new ClassInterpreter(ClassMapper.getInstance(INNode.MAPPINGS).init().convert(classes), classes);
    vdmj.init();
    for (TCClassDefinition owner : classes) {
      for (TCDefinition definition : owner.definitions) list(owner.name.getName(), definition);
    }
    say("ready", com.fujitsu.vdmj.util.Utils.getVersion());
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String expression; (expression = input.readLine()) != null; ) {
      try {
        say("value", vdmj.execute(expression));
      } catch (ContextException failure) {
        say("failure", failure.number, callsOf(failure), failure.rawMessage);
      } catch (Exception | StackOverflowError | OutOfMemoryError trouble) {
        say("trouble", trouble);
      }
    }
    System.exit(0);
  }

  /** The definitions that were running, the innermost first. A lambda is no definition. */
  private static String callsOf(ContextException failure) {
    StringBuilder calls = new StringBuilder();
    String module = failure.location.module;
    Context call = failure.ctxt.getRoot();
    for (int depth = 0; depth < 1000; ++depth) {
      if (!call.title.startsWith("lambda")) calls.append(module + "`" + call.title.replaceAll("[(\\[ ].*", "") + " ");
      if (call.outer == null) break;
      module = call.location.module;
      call = call.outer.getRoot();
    }
    return calls.toString();
  }

  private static String sha256(File file) throws Exception {
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file.toPath()));
    return String.format("%064x", new BigInteger(1, digest));
  }

  private static void stopAt(List<VDMError> errors) {
    if (errors.isEmpty()) return;
    say("rejected", errors.get(0));
    System.exit(1);
  }

  private static void list(String owner, TCDefinition definition) {
    if (definition instanceof TCExplicitFunctionDefinition) {
      TCExplicitFunctionDefinition function = (TCExplicitFunctionDefinition) definition;
      listIf(function.body, owner, "", definition);
      listIf(function.precondition, owner, "pre_", definition);
      listIf(function.postcondition, owner, "post_", definition);
      listIf(function.measureExp, owner, "measure_", definition);
    } else if (definition instanceof TCImplicitFunctionDefinition) {
      TCImplicitFunctionDefinition function = (TCImplicitFunctionDefinition) definition;
      listIf(function, owner, "", definition);
      listIf(function.precondition, owner, "pre_", definition);
      listIf(function.postcondition, owner, "post_", definition);
      listIf(function.measureExp, owner, "measure_", definition);
    } else if (definition instanceof TCExplicitOperationDefinition) {
      listIf(((TCExplicitOperationDefinition) definition).precondition, owner, "pre_", definition);
      listIf(((TCExplicitOperationDefinition) definition).postcondition, owner, "post_", definition);
    } else if (definition instanceof TCTypeDefinition) {
      listIf(((TCTypeDefinition) definition).invExpression, owner, "inv_", definition);
    }
  }

  private static void listIf(Object part, String owner, String prefix, TCDefinition definition) {
    if (part != null) say("definition", owner + "`" + prefix + definition.name.getName());
  }

  private static void say(Object... fields) {
    StringBuilder line = new StringBuilder("\n@@");
    for (Object field : fields) line.append('\t').append(String.valueOf(field).replaceAll("[\t\r\n]", " "));
    System.out.println(line);
    System.out.flush();
  }
}
