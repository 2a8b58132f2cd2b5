import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.cookbook4j.debugging.Frozen;
import org.cookbook4j.oop.Snapshot;
import org.cookbook4j.shortcuts.Copies;
import org.cookbook4j.shortcuts.Pretty;
import org.hibernate.Hibernate;
import org.hibernate.LazyInitializationException;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;

/** Prints what each recipe makes of an entity, and how many statements it ran. */
public class HibernateCheck {
  private static final Pretty PRETTY = Pretty.standard().withWidth(500);
  private static SessionFactory factory;
  private static Path folder;

  @Entity(name = "Client")
  public static class Client {
    @Id long number = 7;
    String name = "Ada";

    @OneToMany(mappedBy = "client")
    Set<Purchase> purchases = new HashSet<>();

    public Set<Purchase> getPurchases() {
      return purchases;
    }

    public void setName(String name) {
      this.name = name;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  @Entity(name = "Purchase")
  public static class Purchase {
    @Id long id = 1;

    @ManyToOne(fetch = FetchType.LAZY)
    Client client;

    @OneToMany(mappedBy = "purchase", cascade = CascadeType.ALL)
    @OrderBy("id")
    List<Line> lines = new ArrayList<>();

    @ElementCollection Map<String, String> notes = new HashMap<>(Map.of("gift", "yes"));
  }

  @Entity(name = "Line")
  public static class Line {
    @Id long id;

    @ManyToOne(fetch = FetchType.LAZY)
    Purchase purchase;

    static Line of(long id, Purchase purchase) {
      Line line = new Line();
      line.id = id;
      line.purchase = purchase;
      return line;
    }
  }

  public static void main(String[] arguments) throws Exception {
    folder = Path.of(arguments[0]);
    factory =
        new Configuration()
            .addAnnotatedClass(Client.class)
            .addAnnotatedClass(Purchase.class)
            .addAnnotatedClass(Line.class)
            .setProperty("hibernate.connection.url", "jdbc:h2:mem:shop;DB_CLOSE_DELAY=-1")
            .setProperty("hibernate.hbm2ddl.auto", "create")
            .setProperty("hibernate.generate_statistics", "true")
            .buildSessionFactory();
    factory.inTransaction(
        session -> {
          Purchase purchase = new Purchase();
          purchase.client = new Client();
          purchase.lines.add(Line.of(10, purchase));
          session.persist(purchase.client);
          session.persist(purchase);
        });
    Purchase detached;
    try (Session session = factory.openSession()) {
      detached = session.find(Purchase.class, 1L);
      unloaded("open session", detached);
    }
    unloaded("closed session", detached);
    try (Session session = factory.openSession()) {
      loading(session.find(Purchase.class, 1L));
    }
    try (Session session = factory.openSession()) {
      addingWithoutLoading(session.find(Purchase.class, 1L));
    }
    factory.close();
  }

  private static void unloaded(String title, Purchase purchase) throws Exception {
    System.out.println("# " + title);
    show("pretty", () -> PRETTY.format(purchase));
    List<Line> wrapped = Collections.unmodifiableList(purchase.lines);
    show("wrapped", () -> PRETTY.format(List.of(wrapped, Copies.deep(wrapped), Copies.shallow(wrapped))));
    show("frozen", () -> frozen(purchase));
    show("snapshot", () -> Snapshot.of(purchase).changes() + " " + Snapshot.of(purchase).unloadedPaths());
    show("deep", () -> PRETTY.format(Copies.deep(purchase)));
    show("use of a copied list", () -> Copies.deep(purchase).lines.size());
    show("use of a copied proxy", () -> Copies.deep(purchase).client.toString());
    show("shallow", () -> Copies.shallow(purchase).lines == purchase.lines);
    show("shallow parts", () -> PRETTY.format(List.of(Copies.shallow(purchase.client), Copies.shallow(purchase.notes))));
  }

  private static void loading(Purchase purchase) throws Exception {
    System.out.println("# loading");
    Snapshot early = Snapshot.of(purchase);
    Hibernate.initialize(purchase.lines);
    Hibernate.initialize(purchase.notes);
    Hibernate.initialize(purchase.client);
    show("loading is no change", early::changes);
    show("pretty", () -> PRETTY.showingFields().format(purchase));
    Hibernate.initialize(purchase.client.getPurchases());
    show("frozen", () -> frozen(purchase));
    Snapshot late = Snapshot.of(purchase);
    show("deep", () -> {
      Purchase copy = Copies.deep(purchase);
      boolean isClosed = copy.client.getPurchases().contains(copy) && copy.lines.get(0).purchase == copy;
      copy.lines.clear();
      copy.notes.clear();
      copy.client.setName("Bo");
      return isClosed + " " + late.changes();
    });
    show("shallow", () -> {
      List<Line> copy = Copies.shallow(purchase.lines);
      Copies.shallow(purchase.client).setName("Bo");
      return (copy.remove(0) == purchase.lines.get(0)) + " " + late.changes();
    });
    purchase.client.setName("Cy");
    purchase.lines.add(0, Line.of(11, null));
    show("changes", late::changes);
    show("changes since before loading", early::changes);
  }

  private static void addingWithoutLoading(Purchase purchase) throws Exception {
    System.out.println("# adding without loading");
    Snapshot snapshot = Snapshot.of(purchase);
    purchase.lines.add(Line.of(12, null));
    show("changes", snapshot::changes);
    show("pretty", () -> PRETTY.format(purchase.lines));
    show("deep", () -> Copies.deep(purchase));
  }

  private static String frozen(Purchase purchase) throws Exception {
    Path file = Files.createTempDirectory(folder, "frozen").resolve("records.txt");
    Frozen.in(file)
        .recordingMissing()
        .withMaskedField(Client.class, "number", "<key>")
        .check("purchase", List.of(), () -> purchase);
    return Files.readString(file).replaceAll("(?s).*returns |\\n\\| with.*", "").replaceAll("\\n\\| *", " ");
  }

  private static void show(String name, Callable<?> recipe) throws Exception {
    long before = factory.getStatistics().getPrepareStatementCount();
    Object result;
    try {
      result = recipe.call();
    } catch (LazyInitializationException detached) {
      result = "detached";
    } catch (IllegalArgumentException refusal) {
      result = refusal.getMessage();
    }
    long statements = factory.getStatistics().getPrepareStatementCount() - before;
    System.out.println(name + ", " + statements + " statements: " + result);
  }
}
