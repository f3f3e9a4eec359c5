<!-- MALLET, which the LDA benchmark runs beside Hibana. -->
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>hibana</groupId>
  <artifactId>mallet</artifactId>
  <version>0</version>
  <dependencies>
    <dependency>
      <groupId>cc.mallet</groupId>
      <artifactId>mallet</artifactId>
      <version>2.0.8</version>
    </dependency>
  </dependencies>
</project>
