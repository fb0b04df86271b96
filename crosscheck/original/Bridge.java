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
import com.fujitsu.vdmj.typechecker.ClassTypeChecker;
import com.fujitsu.vdmj.typechecker.TypeChecker;
import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.lang.reflect.Field;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;

/**
 * Loads a model into VDMJ, with its checks on. It lists the definitions, and then evaluates one expression a line.
 * Its own lines start with @@ and have tabs between their fields; other output is VDMJ's or the model's.
 * vdmj/vdmj.cpp starts it and reads those lines.
 */
public class Bridge {
  /** A model that recurses without end has more calls running than are worth listing. */
  private static final int MOST_CALLS = 1000;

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
    for (int depth = 0; depth < MOST_CALLS; ++depth) {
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

  /**
   * Names a function, and the conditions of any definition. Each of VDMJ's classes of definition has its own fields for
   * its conditions, so they are found by their names.
   */
  private static void list(String owner, TCDefinition definition) throws IllegalAccessException {
    var prefixes =
        Map.of("precondition", "pre_", "postcondition", "post_", "measureExp", "measure_", "invExpression", "inv_");
    if (definition.isFunction()) say("definition", owner + "`" + definition.name.getName());
    for (Field field : definition.getClass().getFields()) {
      if (!prefixes.containsKey(field.getName()) || field.get(definition) == null) continue;
      say("definition", owner + "`" + prefixes.get(field.getName()) + definition.name.getName());
    }
  }

  private static void say(Object... fields) {
    StringBuilder line = new StringBuilder("\n@@");
    for (Object field : fields) line.append('\t').append(String.valueOf(field).replaceAll("[\t\r\n]", " "));
    System.out.println(line);
    System.out.flush();
  }
}
