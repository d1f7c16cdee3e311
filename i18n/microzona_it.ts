<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
<context>
  <name>Labels</name>
  <message><location filename="../plugin/menu.py"/>
    <source>Run a study…</source>
    <translation>Esegui uno studio…</translation></message>
  <message><location filename="../plugin/menu.py"/>
    <source>Open the example</source>
    <translation>Apri l’esempio</translation></message>
  <message><location filename="../plugin/menu.py"/>
    <source>Open a copy of the study in the model designer</source>
    <translation>Apri una copia dello studio nel modellatore grafico</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Apply a Microzona style</source>
    <translation>Applica uno stile di Microzona</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>The symbols of the SRAI standard and of the Microzona sheets</source>
    <translation>I simboli dello standard SRAI e delle tavole di Microzona</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Styled layer</source>
    <translation>Layer con lo stile</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Layer</source>
    <translation>Layer</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Style</source>
    <translation>Stile</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Surveys: velocity profiles</source>
    <translation>Indagini: profili di Vs</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Surveys: H/V stations</source>
    <translation>Indagini: stazioni H/V</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Surveys: cone tests</source>
    <translation>Indagini: prove penetrometriche statiche</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Frequency f0, SRAI classes</source>
    <translation>Frequenza f0, classi SRAI</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Frequency f0, regional classes</source>
    <translation>Frequenza f0, classi regionali</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Vs30</source>
    <translation>Vs30</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>MOPS with instabilities</source>
    <translation>MOPS con le instabilità</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Factor FA_PGA</source>
    <translation>Fattore FA_PGA</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Factor FA_SI1</source>
    <translation>Fattore FA_SI1</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Factor FA_SI2</source>
    <translation>Fattore FA_SI2</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Local effects</source>
    <translation>Effetti locali</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Settlements, from the local effects</source>
    <translation>Insediamenti, dagli effetti locali</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Acceleration on rock, ag</source>
    <translation>Accelerazione su roccia, ag</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Factor FA_SI3</source>
    <translation>Fattore FA_SI3</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Factor FA_0105</source>
    <translation>Fattore FA_0105</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Factor FA_0408</source>
    <translation>Fattore FA_0408</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Factor FA_0711</source>
    <translation>Fattore FA_0711</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Landslides of level 3</source>
    <translation>Frane di livello 3</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Traces of the sections</source>
    <translation>Tracce delle sezioni</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Section lines</source>
    <translation>Linee delle sezioni</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Critical surfaces</source>
    <translation>Superfici critiche</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Surveys of every type: points</source>
    <translation>Indagini di ogni tipo: puntuali</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Surveys of every type: lines</source>
    <translation>Indagini di ogni tipo: lineari</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Geological-technical units</source>
    <translation>Unità geologico-tecniche</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Surface and buried forms</source>
    <translation>Forme di superficie e sepolte</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Linear elements</source>
    <translation>Elementi lineari</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Point elements</source>
    <translation>Elementi puntuali</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Geological and hydrogeological points</source>
    <translation>Elementi puntuali geologici e idrogeologici</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Landslides by activity and type</source>
    <translation>Frane per attività e tipo</translation></message>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Findings on a delivery</source>
    <translation>Rilievi su una consegna</translation></message>
  <message><location filename="../processing_provider/delivery/checksrai.py"/>
    <source>Check an SRAI delivery</source>
    <translation>Controlla una consegna SRAI</translation></message>
  <message><location filename="../processing_provider/delivery/checksrai.py"/>
    <source>Tree, CRS, fields, codes, identifiers, links, values, documents and topology, against standard 4.2</source>
    <translation>Struttura, SR, campi, codici, identificativi, relazioni, valori, documenti e topologia, secondo lo standard 4.2</translation></message>
  <message><location filename="../processing_provider/delivery/checksrai.py"/>
    <source>Number of errors</source>
    <translation>Numero di errori</translation></message>
  <message><location filename="../processing_provider/delivery/checksrai.py"/>
    <source>Number of warnings</source>
    <translation>Numero di avvisi</translation></message>
  <message><location filename="../processing_provider/delivery/checksrai.py"/>
    <source>Folder of an SRAI delivery</source>
    <translation>Cartella di una consegna SRAI</translation></message>
  <message><location filename="../processing_provider/delivery/checksrai.py"/>
    <source>Findings</source>
    <translation>Rilievi</translation></message>
  <message><location filename="../processing_provider/delivery/example.py"/>
    <source>Surveys of the example</source>
    <translation>Indagini dell’esempio</translation></message>
  <message><location filename="../processing_provider/delivery/example.py"/>
    <source>21 real stations of the Bassa Romagna at approximate positions, with synthetic cones and settlements</source>
    <translation>21 stazioni reali della Bassa Romagna in posizione approssimata, con prove CPT e abitati sintetici</translation></message>
  <message><location filename="../processing_provider/delivery/example.py"/>
    <source>GeoPackage of the example</source>
    <translation>GeoPackage dell’esempio</translation></message>
  <message><location filename="../processing_provider/delivery/example.py"/>
    <source>Folder for the example</source>
    <translation>Cartella per l’esempio</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Export the SRAI delivery</source>
    <translation>Esporta la consegna SRAI</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Zones and surveys in the folders, fields and codes of the national standard 4.2</source>
    <translation>Zone e indagini nelle cartelle, nei campi e nei codici dello standard nazionale 4.2</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Zones (MOPS)</source>
    <translation>Zone (MOPS)</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>ISTAT code of the municipality, six digits</source>
    <translation>Codice ISTAT del comune, sei cifre</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Level of the study (1, 2 or 3)</source>
    <translation>Livello dello studio (1, 2 o 3)</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Kind of the velocity surveys that do not name theirs</source>
    <translation>Tipo delle indagini di Vs che non lo indicano</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Not known</source>
    <translation>Non noto</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>MASW</source>
    <translation>MASW</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>REMI</source>
    <translation>REMI</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>ESAC_SPAC</source>
    <translation>ESAC_SPAC</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>DH</source>
    <translation>DH</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>CH</source>
    <translation>CH</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>SCPT</source>
    <translation>SCPT</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>SDMT</source>
    <translation>SDMT</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>SR</source>
    <translation>SR</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>SASW</source>
    <translation>SASW</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>FTAN</source>
    <translation>FTAN</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Contours of the substrate (Quota)</source>
    <translation>Isobate del substrato (Quota)</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Zones of level 1, if they are others</source>
    <translation>Zone di livello 1, se diverse</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Folder of the study, for its sheets, report and project</source>
    <translation>Cartella dello studio, per tavole, relazione e progetto</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Folder of the surveys' documents</source>
    <translation>Cartella dei documenti delle indagini</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Field of the zone's SRAI code</source>
    <translation>Campo del codice SRAI della zona</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Field of the instability's SRAI code</source>
    <translation>Campo del codice SRAI dell’instabilità</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Field of the zones that the spectra are named by</source>
    <translation>Campo delle zone a cui si riferiscono gli spettri</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Field of the kind of velocity survey</source>
    <translation>Campo del tipo di indagine di Vs</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Field of the H/V station's name</source>
    <translation>Campo del nome della stazione H/V</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Field of the borehole's name</source>
    <translation>Campo del nome del sondaggio</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Folder of the delivery</source>
    <translation>Cartella della consegna</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Print layouts of the results, as PDF and in a QGIS project</source>
    <translation>Layout di stampa dei risultati, in PDF e in un progetto QGIS</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>QGIS project</source>
    <translation>Progetto QGIS</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Geological-technical units (Tipo_gt)</source>
    <translation>Unità geologico-tecniche (Tipo_gt)</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Surface and buried forms (Tipo_f)</source>
    <translation>Forme di superficie e sepolte (Tipo_f)</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Linear elements (Tipo_el)</source>
    <translation>Elementi lineari (Tipo_el)</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Point elements (Tipo_ep)</source>
    <translation>Elementi puntuali (Tipo_ep)</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Geological and hydrogeological points (Tipo_gi)</source>
    <translation>Elementi puntuali geologici e idrogeologici (Tipo_gi)</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Title of the study, such as the municipality</source>
    <translation>Titolo dello studio, per esempio il Comune</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Municipality</source>
    <translation>Comune</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Author</source>
    <translation>Autore</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Date, as it is to be printed</source>
    <translation>Data, come va stampata</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Logo</source>
    <translation>Logo</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Pictures (*.png *.jpg *.jpeg *.svg)</source>
    <translation>Immagini (*.png *.jpg *.jpeg *.svg)</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Notice to print on every sheet</source>
    <translation>Avvertenza da stampare su ogni tavola</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Scale 1:…, in tiles if need be; by default one page</source>
    <translation>Scala 1:…, in più fogli se occorre; se vuota, un solo foglio</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Paper</source>
    <translation>Formato del foglio</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>A4</source>
    <translation>A4</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>A3</source>
    <translation>A3</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>A2</source>
    <translation>A2</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>A1</source>
    <translation>A1</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>A0</source>
    <translation>A0</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Base map to draw underneath</source>
    <translation>Base cartografica di sfondo</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Symbols of the frequency sheet</source>
    <translation>Simboli della carta delle frequenze</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>SRAI classes</source>
    <translation>Classi SRAI</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Regional classes</source>
    <translation>Classi regionali</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Other point surveys, for the map of surveys</source>
    <translation>Altre indagini puntuali, per la carta delle indagini</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Other line surveys, for the map of surveys</source>
    <translation>Altre indagini lineari, per la carta delle indagini</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Field of the amplitude of the H/V peak</source>
    <translation>Campo dell’ampiezza del picco H/V</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Field of the velocity site's name</source>
    <translation>Campo del nome del sito con profilo di Vs</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Folder of results</source>
    <translation>Cartella dei risultati</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>Draft of the report (relazione illustrativa)</source>
    <translation>Bozza della relazione illustrativa</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>Data, action, methods, zones, further study, maps and warnings, in Italian, as HTML and .docx</source>
    <translation>Dati, azione sismica, metodi, zone, approfondimenti, carte e avvisi, in italiano, in HTML e .docx</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>Folder of results, from the whole study or from the map sheets</source>
    <translation>Cartella dei risultati, dello studio completo o delle tavole</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>Critical surfaces of the sections</source>
    <translation>Superfici critiche delle sezioni</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>SPT sites with the liquefaction index</source>
    <translation>Siti SPT con l’indice di liquefazione</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>Results to take, where the folder has both</source>
    <translation>Risultati da usare, se la cartella li ha entrambi</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>The later ones</source>
    <translation>I più recenti</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>Those of the study</source>
    <translation>Quelli dello studio</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>Those of the map sheets</source>
    <translation>Quelli delle tavole</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>Most sites to list in a table</source>
    <translation>Numero massimo di siti in una tabella</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>Folder for the report</source>
    <translation>Cartella per la relazione</translation></message>
  <message><location filename="../processing_provider/delivery/study.py"/>
    <source>Whole study: from surveys to maps</source>
    <translation>Studio completo: dalle indagini alle carte</translation></message>
  <message><location filename="../processing_provider/delivery/study.py"/>
    <source>Velocities, factors, MOPS, liquefaction, local effects and sheets in one run</source>
    <translation>Velocità, fattori, MOPS, liquefazione, effetti locali e tavole in una sola esecuzione</translation></message>
  <message><location filename="../processing_provider/delivery/study.py"/>
    <source>Report, to read</source>
    <translation>Relazione, da leggere</translation></message>
  <message><location filename="../processing_provider/delivery/study.py"/>
    <source>Report, to edit</source>
    <translation>Relazione, da modificare</translation></message>
  <message><location filename="../processing_provider/delivery/study.py"/>
    <source>Map the depth to water from the cones, even without wells</source>
    <translation>Ricava la carta della falda dalle prove CPT, anche senza pozzi</translation></message>
  <message><location filename="../processing_provider/delivery/study.py"/>
    <source>Make a page of plots for each cone</source>
    <translation>Produci una pagina di grafici per ogni prova CPT</translation></message>
  <message><location filename="../processing_provider/delivery/study.py"/>
    <source>Write a draft of the report</source>
    <translation>Scrivi una bozza della relazione</translation></message>
  <message><location filename="../processing_provider/delivery/study.py"/>
    <source>Add the zones to the open project</source>
    <translation>Aggiungi le zone al progetto aperto</translation></message>
  <message><location filename="../processing_provider/delivery/study.py"/>
    <source>Keep the cones' profiles with depth in the GeoPackage</source>
    <translation>Conserva nel GeoPackage i profili delle prove CPT</translation></message>
  <message><location filename="../processing_provider/delivery/study.py"/>
    <source>Field of the cone site's name</source>
    <translation>Campo del nome del sito della prova CPT</translation></message>
  <message><location filename="../processing_provider/framework/algorithm.py"/>
    <source>1 Import</source>
    <translation>1 Importazione</translation></message>
  <message><location filename="../processing_provider/framework/algorithm.py"/>
    <source>2 Results at the surveys</source>
    <translation>2 Risultati delle indagini</translation></message>
  <message><location filename="../processing_provider/framework/algorithm.py"/>
    <source>3 Maps</source>
    <translation>3 Carte</translation></message>
  <message><location filename="../processing_provider/framework/algorithm.py"/>
    <source>4 Study and sheets</source>
    <translation>4 Studio e tavole</translation></message>
  <message><location filename="../processing_provider/framework/algorithm.py"/>
    <source>5 Landslides</source>
    <translation>5 Frane</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Import cone files</source>
    <translation>Importa prove penetrometriche statiche (CPT)</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Cone files of any known format, converted to m, MPa and kPa</source>
    <translation>File di prove CPT in qualsiasi formato noto, convertiti in m, MPa e kPa</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Cone file</source>
    <translation>File della prova CPT</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>All files (*.*)</source>
    <translation>Tutti i file (*.*)</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Folder of cone files, instead</source>
    <translation>Oppure cartella di file di prove CPT</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Table of sites, for what the headers lack</source>
    <translation>Tabella dei siti, per i dati che mancano nelle intestazioni</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Tables (*.csv *.txt *.tsv *.dat *.xlsx *.xls);;All files (*.*)</source>
    <translation>Tabelle (*.csv *.txt *.tsv *.dat *.xlsx *.xls);;Tutti i file (*.*)</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>CRS of coordinates whose file does not name one</source>
    <translation>SR delle coordinate, se il file non lo indica</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Unit of qc</source>
    <translation>Unità di qc</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>From the file</source>
    <translation>Dal file</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>MPa</source>
    <translation>MPa</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>kPa</source>
    <translation>kPa</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>kg/cm²</source>
    <translation>kg/cm²</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>daN/cm²</source>
    <translation>daN/cm²</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Unit of fs</source>
    <translation>Unità di fs</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Unit of u2</source>
    <translation>Unità di u2</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Unit of depths</source>
    <translation>Unità delle profondità</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>m</source>
    <translation>m</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>cm</source>
    <translation>cm</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Decimal mark, where 1.234 could be either</source>
    <translation>Separatore decimale, dove 1.234 è ambiguo</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>From the data</source>
    <translation>Dai dati</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Point</source>
    <translation>Punto</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Comma</source>
    <translation>Virgola</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Columns that are not recognised, as field=header or field=number; …</source>
    <translation>Colonne non riconosciute, come campo=intestazione o campo=numero; …</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Constant Ct of a mechanical cone's gauge</source>
    <translation>Costante di trasformazione Ct del penetrometro meccanico</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Cone sites</source>
    <translation>Siti delle prove CPT</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Cone readings</source>
    <translation>Letture delle prove CPT</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Report on each file</source>
    <translation>Resoconto di ogni file</translation></message>
  <message><location filename="../processing_provider/imports/importstudy.py"/>
    <source>Import an earlier study</source>
    <translation>Importa uno studio precedente</translation></message>
  <message><location filename="../processing_provider/imports/importstudy.py"/>
    <source>The surveys and zones of an SRAI delivery or a MzS Tools project, in the data model</source>
    <translation>Indagini e zone di una consegna SRAI o di un progetto MzS Tools, nel modello dati</translation></message>
  <message><location filename="../processing_provider/imports/importstudy.py"/>
    <source>Folder of an SRAI delivery or a MzS Tools project</source>
    <translation>Cartella di una consegna SRAI o di un progetto MzS Tools</translation></message>
  <message><location filename="../processing_provider/imports/importstudy.py"/>
    <source>Zones to take</source>
    <translation>Zone da importare</translation></message>
  <message><location filename="../processing_provider/imports/importstudy.py"/>
    <source>The most detailed</source>
    <translation>Le più dettagliate</translation></message>
  <message><location filename="../processing_provider/imports/importstudy.py"/>
    <source>Level 1</source>
    <translation>Livello 1</translation></message>
  <message><location filename="../processing_provider/imports/importstudy.py"/>
    <source>Levels 2 and 3</source>
    <translation>Livelli 2 e 3</translation></message>
  <message><location filename="../processing_provider/imports/importstudy.py"/>
    <source>Velocity sites</source>
    <translation>Siti con profilo di Vs</translation></message>
  <message><location filename="../processing_provider/imports/importstudy.py"/>
    <source>Zones of the earlier study</source>
    <translation>Zone dello studio precedente</translation></message>
  <message><location filename="../processing_provider/imports/importstudy.py"/>
    <source>Boreholes</source>
    <translation>Sondaggi</translation></message>
  <message><location filename="../processing_provider/imports/importstudy.py"/>
    <source>SPT: a row a test</source>
    <translation>SPT: una riga per prova</translation></message>
  <message><location filename="../processing_provider/imports/importtable.py"/>
    <source>Import a table of surveys</source>
    <translation>Importa una tabella di indagini</translation></message>
  <message><location filename="../processing_provider/imports/importtable.py"/>
    <source>A text table or workbook, with its headers and units turned into those of the data model</source>
    <translation>Una tabella di testo o un foglio di calcolo, con intestazioni e unità convertite in quelle del modello dati</translation></message>
  <message><location filename="../processing_provider/imports/importtable.py"/>
    <source>Table</source>
    <translation>Tabella</translation></message>
  <message><location filename="../processing_provider/imports/importtable.py"/>
    <source>What it holds</source>
    <translation>Contenuto</translation></message>
  <message><location filename="../processing_provider/imports/importtable.py"/>
    <source>Sites</source>
    <translation>Siti</translation></message>
  <message><location filename="../processing_provider/imports/importtable.py"/>
    <source>Velocity layers</source>
    <translation>Strati di Vs</translation></message>
  <message><location filename="../processing_provider/imports/importtable.py"/>
    <source>SPT</source>
    <translation>SPT</translation></message>
  <message><location filename="../processing_provider/imports/importtable.py"/>
    <source>Imported table</source>
    <translation>Tabella importata</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>Re-characterise zones edited by hand</source>
    <translation>Ricaratterizza le zone modificate a mano</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>The geologist's boundaries, with the factors of the stations in each zone</source>
    <translation>I limiti del geologo, con i fattori delle stazioni di ogni zona</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>Zones drawn or edited by hand</source>
    <translation>Zone disegnate o modificate a mano</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>Field of the zone's code or name</source>
    <translation>Campo del codice o del nome della zona</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>Field of the SRAI instability</source>
    <translation>Campo dell’instabilità SRAI</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>Field that marks the zones whose factors are yours</source>
    <translation>Campo che indica le zone con fattori scelti dal geologo</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>Edited MOPS</source>
    <translation>MOPS modificate</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Interpolate, with errors</source>
    <translation>Interpolazione con stima dell’errore</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Ordinary kriging or inverse distance in a moving neighbourhood, checked by leave-one-out cross-validation</source>
    <translation>Kriging ordinario o inverso della distanza in un intorno mobile, con validazione incrociata un punto alla volta</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Cross-validation error (RMSE)</source>
    <translation>Errore della validazione incrociata (RMSE)</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Points</source>
    <translation>Punti</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Field to interpolate</source>
    <translation>Campo da interpolare</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Cell size (m); by default from the data</source>
    <translation>Lato della cella (m); se omesso, dai dati</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Method</source>
    <translation>Metodo</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Ordinary kriging</source>
    <translation>Kriging ordinario</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Inverse distance</source>
    <translation>Inverso della distanza</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Interpolate the logarithm, as suits Vs30 and f0</source>
    <translation>Interpola il logaritmo, come conviene per Vs30 e f0</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Farthest ground that a survey speaks for (m); by default from their spacing</source>
    <translation>Raggio di validità di un’indagine (m); se omesso, dalla spaziatura</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Neighbours of each cell</source>
    <translation>Punti vicini per ogni cella</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Power of the inverse distance</source>
    <translation>Esponente dell’inverso della distanza</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Interpolated surface</source>
    <translation>Superficie interpolata</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Standard error</source>
    <translation>Errore standard</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Variogram and cross-validation plot</source>
    <translation>Grafico del variogramma e della validazione incrociata</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>PNG (*.png);;PDF (*.pdf);;SVG (*.svg)</source>
    <translation>PNG (*.png);;PDF (*.pdf);;SVG (*.svg)</translation></message>
  <message><location filename="../processing_provider/maps/liquefactionmap.py"/>
    <source>Map of the liquefaction index</source>
    <translation>Carta dell’indice di liquefazione</translation></message>
  <message><location filename="../processing_provider/maps/liquefactionmap.py"/>
    <source>Ordinary kriging through the soundings, cut into classes at 0, 2, 5 and 15</source>
    <translation>Kriging ordinario dalle prove, diviso in classi a 0, 2, 5 e 15</translation></message>
  <message><location filename="../processing_provider/maps/liquefactionmap.py"/>
    <source>Soundings over 2 that the others would have cleared</source>
    <translation>Prove con indice oltre 2 che le altre non avrebbero segnalato</translation></message>
  <message><location filename="../processing_provider/maps/liquefactionmap.py"/>
    <source>Soundings with their index</source>
    <translation>Prove con il loro indice</translation></message>
  <message><location filename="../processing_provider/maps/liquefactionmap.py"/>
    <source>Least area of a zone (m²); by default 25 cells</source>
    <translation>Superficie minima di una zona (m²); se omessa, 25 celle</translation></message>
  <message><location filename="../processing_provider/maps/liquefactionmap.py"/>
    <source>Surveys this close may outvote one (m)</source>
    <translation>Distanza entro cui le indagini vicine prevalgono su una isolata (m)</translation></message>
  <message><location filename="../processing_provider/maps/liquefactionmap.py"/>
    <source>Least share of the ground that a cone must test to clear it (%)</source>
    <translation>Quota minima di terreno indagato per escludere effetti (%)</translation></message>
  <message><location filename="../processing_provider/maps/liquefactionmap.py"/>
    <source>Field of the index</source>
    <translation>Campo dell’indice</translation></message>
  <message><location filename="../processing_provider/maps/liquefactionmap.py"/>
    <source>Liquefaction index</source>
    <translation>Indice di liquefazione</translation></message>
  <message><location filename="../processing_provider/maps/liquefactionmap.py"/>
    <source>Liquefaction zones</source>
    <translation>Zone di liquefazione</translation></message>
  <message><location filename="../processing_provider/maps/liquefactionmap.py"/>
    <source>Probability of an index over 5</source>
    <translation>Probabilità di un indice maggiore di 5</translation></message>
  <message><location filename="../processing_provider/maps/localeffects.py"/>
    <source>Areas susceptible to local effects</source>
    <translation>Aree suscettibili di effetti locali</translation></message>
  <message><location filename="../processing_provider/maps/localeffects.py"/>
    <source>Level of further study from instability, settlement, soft clay, slope and amplification</source>
    <translation>Livello di approfondimento da instabilità, cedimenti, argille tenere, acclività e amplificazione</translation></message>
  <message><location filename="../processing_provider/maps/localeffects.py"/>
    <source>Existing settlements</source>
    <translation>Insediamenti esistenti</translation></message>
  <message><location filename="../processing_provider/maps/localeffects.py"/>
    <source>Elevations of the ground (DEM), for the slopes</source>
    <translation>Quote del terreno (DEM), per i pendii</translation></message>
  <message><location filename="../processing_provider/maps/localeffects.py"/>
    <source>A factor over 1.04 calls for level 2</source>
    <translation>Un fattore maggiore di 1,04 richiede il livello 2</translation></message>
  <message><location filename="../processing_provider/maps/localeffects.py"/>
    <source>Soft clay that calls for level 2 (m)</source>
    <translation>Spessore di argille tenere che richiede il livello 2 (m)</translation></message>
  <message><location filename="../processing_provider/maps/localeffects.py"/>
    <source>Liquefaction index over which level 3 is called for</source>
    <translation>Indice di liquefazione oltre il quale serve il livello 3</translation></message>
  <message><location filename="../processing_provider/maps/localeffects.py"/>
    <source>Settlement over which level 3 is called for (cm)</source>
    <translation>Cedimento oltre il quale serve il livello 3 (cm)</translation></message>
  <message><location filename="../processing_provider/maps/localeffects.py"/>
    <source>Slope over which level 2 is called for (°)</source>
    <translation>Acclività oltre la quale serve il livello 2 (°)</translation></message>
  <message><location filename="../processing_provider/maps/localeffects.py"/>
    <source>Field of the thickness of soft clay (m)</source>
    <translation>Campo dello spessore delle argille tenere (m)</translation></message>
  <message><location filename="../processing_provider/maps/localeffects.py"/>
    <source>Field of the cones' liquefaction index</source>
    <translation>Campo dell’indice di liquefazione delle prove CPT</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>MOPS with amplification factors</source>
    <translation>MOPS con fattori di amplificazione</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>Ground grouped by its level 2 factors and class of f0, from kriged surveys or geological units</source>
    <translation>Territorio raggruppato per fattori di livello 2 e classe di f0, dal kriging delle indagini o dalle unità geologiche</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>Geological map</source>
    <translation>Carta geologica</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>Landslide inventory</source>
    <translation>Inventario delle frane</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>A measured profile outranks estimated ones this near (m)</source>
    <translation>Distanza entro cui un profilo misurato prevale su quelli stimati (m)</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>Classes of f0</source>
    <translation>Classi di f0</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>Regional: 0.6, 1, 2 and 8 Hz</source>
    <translation>Regionali: 0,6; 1; 2 e 8 Hz</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>SRAI: eleven classes</source>
    <translation>SRAI: undici classi</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>Outcropping rock, where the geological map does not say</source>
    <translation>Substrato affiorante, dove la carta geologica non lo specifica</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>1011 Rock, stratified</source>
    <translation>1011 Lapideo, stratificato</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>1012 Rock, not stratified</source>
    <translation>1012 Lapideo, non stratificato</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>1021 Cemented granular, stratified</source>
    <translation>1021 Granulare cementato, stratificato</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>1022 Cemented granular, not stratified</source>
    <translation>1022 Granulare cementato, non stratificato</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>1031 Overconsolidated cohesive, stratified</source>
    <translation>1031 Coesivo sovraconsolidato, stratificato</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>1032 Overconsolidated cohesive, not stratified</source>
    <translation>1032 Coesivo sovraconsolidato, non stratificato</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>1041 Alternating, stratified</source>
    <translation>1041 Alternanze litologiche, stratificato</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>1042 Alternating, not stratified</source>
    <translation>1042 Alternanze litologiche, non stratificato</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>Cone sites with their results</source>
    <translation>Siti delle prove CPT con i risultati</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>Field of the liquefaction index</source>
    <translation>Campo dell’indice di liquefazione</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>Field of the geological unit</source>
    <translation>Campo dell’unità geologica</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>Field of the SRAI lithology</source>
    <translation>Campo della litologia SRAI</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>Field of the landslide's SRAI code, or its movement in words</source>
    <translation>Campo del codice SRAI della frana, o del tipo di movimento a parole</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>Field of the landslide's activity in words</source>
    <translation>Campo dello stato di attività della frana, a parole</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>Vs30 surface</source>
    <translation>Superficie di Vs30</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>Where to survey next</source>
    <translation>Dove ubicare nuove indagini</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>One at a time, the place that most reduces kriging's variance, weighted by the chance of a wrong class</source>
    <translation>Uno alla volta, il punto che più riduce la varianza del kriging, pesata con la probabilità di classe errata</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>Surveys so far, with their results</source>
    <translation>Indagini disponibili, con i risultati</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>Class in doubt</source>
    <translation>Classe incerta</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>Zone, by the table of factors</source>
    <translation>Zona, secondo la tabella dei fattori</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>Class of the liquefaction index</source>
    <translation>Classe dell’indice di liquefazione</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>Class of f0</source>
    <translation>Classe di f0</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>Number of new surveys</source>
    <translation>Numero di nuove indagini</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>Built-up areas</source>
    <translation>Territorio urbanizzato</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>Areas planned for building</source>
    <translation>Territorio urbanizzabile</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>Places to choose among</source>
    <translation>Punti tra cui scegliere</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>Weight of built-up ground; other ground has 1</source>
    <translation>Peso del territorio urbanizzato; il resto ha peso 1</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>Weight of planned ground; other ground has 1</source>
    <translation>Peso del territorio urbanizzabile; il resto ha peso 1</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>Your own limits of the classes, such as 180; 360</source>
    <translation>Limiti propri delle classi, per esempio 180; 360</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>Field of the value; by default vs30_ms, vsh_ms, lpi or f0_hz</source>
    <translation>Campo del valore; se omesso, vs30_ms, vsh_ms, lpi o f0_hz</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>Proposed surveys</source>
    <translation>Indagini proposte</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>Depth of the resonant layer, and storeys at risk</source>
    <translation>Profondità dello strato risonante e piani a rischio</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>Depth from f0 by H = Vs/4f0 or a power law; storeys from a building's frequency, 10 Hz over their number</source>
    <translation>Profondità da f0 con H = Vs/4f0 o una legge di potenza; piani dalla frequenza dell’edificio, 10 Hz diviso il loro numero</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>Mean Vs of the cover (m/s)</source>
    <translation>Vs media della copertura (m/s)</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>Field of the mean Vs of the cover, instead</source>
    <translation>Oppure campo della Vs media della copertura</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>Boreholes that reach the substrate, instead</source>
    <translation>Oppure sondaggi che raggiungono il substrato</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>A known law H = a·f0^b, instead: a (m)</source>
    <translation>Oppure legge nota H = a·f0^b: a (m)</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>A known law: b</source>
    <translation>Legge nota: b</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>A borehole takes the f0 of a station this near (m)</source>
    <translation>Distanza entro cui un sondaggio prende la f0 di una stazione (m)</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>Frequency of a building times its storeys (Hz)</source>
    <translation>Frequenza di un edificio per il numero dei piani (Hz)</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>A building resonates within this of f0 (%)</source>
    <translation>Scarto da f0 entro cui un edificio entra in risonanza (%)</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>Lowest f0 that is mapped (Hz)</source>
    <translation>f0 minima cartografata (Hz)</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>Highest f0 that is mapped (Hz)</source>
    <translation>f0 massima cartografata (Hz)</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>Field of the boreholes' depth of the substrate (m)</source>
    <translation>Campo della profondità del substrato nei sondaggi (m)</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>Stations with the cover and the storeys at risk</source>
    <translation>Stazioni con copertura e piani a rischio</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>Depth of the resonant layer</source>
    <translation>Profondità dello strato risonante</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>Storeys at risk of double resonance</source>
    <translation>Piani a rischio di doppia risonanza</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>Plot of the law fitted to the boreholes</source>
    <translation>Grafico della legge tarata sui sondaggi</translation></message>
  <message><location filename="../processing_provider/maps/settlementmap.py"/>
    <source>Map of the settlement</source>
    <translation>Carta dei cedimenti</translation></message>
  <message><location filename="../processing_provider/maps/settlementmap.py"/>
    <source>Ordinary kriging through the cones, cut into classes at 2, 5, 10 and 20 cm</source>
    <translation>Kriging ordinario dalle prove CPT, diviso in classi a 2, 5, 10 e 20 cm</translation></message>
  <message><location filename="../processing_provider/maps/settlementmap.py"/>
    <source>Cones with their settlement</source>
    <translation>Prove CPT con il loro cedimento</translation></message>
  <message><location filename="../processing_provider/maps/settlementmap.py"/>
    <source>Field of the settlement (cm)</source>
    <translation>Campo del cedimento (cm)</translation></message>
  <message><location filename="../processing_provider/maps/settlementmap.py"/>
    <source>Settlement</source>
    <translation>Cedimento</translation></message>
  <message><location filename="../processing_provider/maps/settlementmap.py"/>
    <source>Settlement zones</source>
    <translation>Zone di cedimento</translation></message>
  <message><location filename="../processing_provider/maps/studyarea.py"/>
    <source>Study area around the surveys</source>
    <translation>Area di studio intorno alle indagini</translation></message>
  <message><location filename="../processing_provider/maps/studyarea.py"/>
    <source>The area given, dissolved; or else the convex hull of the surveys with a margin</source>
    <translation>L’area fornita, dissolta; altrimenti l’inviluppo convesso delle indagini con un margine</translation></message>
  <message><location filename="../processing_provider/maps/studyarea.py"/>
    <source>Study area</source>
    <translation>Area di studio</translation></message>
  <message><location filename="../processing_provider/maps/topography.py"/>
    <source>Topography from a DEM</source>
    <translation>Topografia da DEM</translation></message>
  <message><location filename="../processing_provider/maps/topography.py"/>
    <source>Height and mean inclination of each relief from its foot to its top, and the categories of NTC 2018</source>
    <translation>Altezza e inclinazione media di ogni rilievo dal piede alla sommità, e categorie delle NTC 2018</translation></message>
  <message><location filename="../processing_provider/maps/topography.py"/>
    <source>Elevations of the ground (DEM), in m</source>
    <translation>Quote del terreno (DEM), in m</translation></message>
  <message><location filename="../processing_provider/maps/topography.py"/>
    <source>Length over which the slope is measured (m)</source>
    <translation>Lunghezza su cui si misura l’acclività (m)</translation></message>
  <message><location filename="../processing_provider/maps/topography.py"/>
    <source>Cell size to average a finer DEM to (m); by default 5</source>
    <translation>Lato della cella a cui mediare un DEM più fine (m); se omesso, 5</translation></message>
  <message><location filename="../processing_provider/maps/topography.py"/>
    <source>Sites with their topography</source>
    <translation>Siti con la topografia</translation></message>
  <message><location filename="../processing_provider/maps/topography.py"/>
    <source>Slope (°)</source>
    <translation>Acclività (°)</translation></message>
  <message><location filename="../processing_provider/maps/topography.py"/>
    <source>Height of the relief (m)</source>
    <translation>Altezza del rilievo (m)</translation></message>
  <message><location filename="../processing_provider/maps/topography.py"/>
    <source>Topographic factor ST</source>
    <translation>Coefficiente di amplificazione topografica ST</translation></message>
  <message><location filename="../processing_provider/maps/watertable.py"/>
    <source>Map of the depth to water</source>
    <translation>Carta della profondità della falda</translation></message>
  <message><location filename="../processing_provider/maps/watertable.py"/>
    <source>Ordinary kriging of the depth to water through wells and soundings</source>
    <translation>Kriging ordinario della profondità della falda da pozzi e prove</translation></message>
  <message><location filename="../processing_provider/maps/watertable.py"/>
    <source>Soundings, with or without their depth to water</source>
    <translation>Prove, con o senza profondità della falda</translation></message>
  <message><location filename="../processing_provider/maps/watertable.py"/>
    <source>Wells and piezometers</source>
    <translation>Pozzi e piezometri</translation></message>
  <message><location filename="../processing_provider/maps/watertable.py"/>
    <source>Field of the soundings' depth to water (m)</source>
    <translation>Campo della profondità della falda nelle prove (m)</translation></message>
  <message><location filename="../processing_provider/maps/watertable.py"/>
    <source>Field of the wells' depth to water (m)</source>
    <translation>Campo della profondità della falda nei pozzi (m)</translation></message>
  <message><location filename="../processing_provider/maps/watertable.py"/>
    <source>Soundings with the depth to water</source>
    <translation>Prove con la profondità della falda</translation></message>
  <message><location filename="../processing_provider/maps/watertable.py"/>
    <source>Depth to water</source>
    <translation>Profondità della falda</translation></message>
  <message><location filename="../processing_provider/maps/watertable.py"/>
    <source>Standard error of the depth to water</source>
    <translation>Errore standard della profondità della falda</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Level 3 factors onto the MOPS</source>
    <translation>Fattori di livello 3 nelle MOPS</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>A zone's factors are the means of those of its verticals</source>
    <translation>I fattori di una zona sono le medie di quelli delle sue verticali</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Their response spectra</source>
    <translation>I loro spettri di risposta</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Leave out sites that did not converge, or passed a strain of 1 %</source>
    <translation>Escludi i siti senza convergenza o con deformazione oltre l’1 %</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Field that the polygons of one zone share</source>
    <translation>Campo comune ai poligoni di una stessa zona</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>MOPS with level 3 factors</source>
    <translation>MOPS con fattori di livello 3</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Spectra of the zones</source>
    <translation>Spettri delle zone</translation></message>
  <message><location filename="../processing_provider/models/studymodel.model3"/>
    <source>The chain of 'Whole study' as a graphical model. It needs every kind of survey, with the field names of the data model. To change it, choose Plugins &gt; Microzona &gt; Open a copy of the study in the model designer. The help of each step gives its method, units and limits.</source>
    <translation>La sequenza di 'Studio completo' come modello grafico. Richiede tutti i tipi di indagine, con i nomi dei campi del modello dati. Per modificarla, scegliere Plugins &gt; Microzona &gt; Apri una copia dello studio nel modellatore grafico. La guida di ogni passaggio ne descrive metodo, unità e limiti.</translation></message>
  <message><location filename="../processing_provider/models/studymodel.model3"/>
    <source>The whole study as a graphical model</source>
    <translation>Studio completo come modello grafico</translation></message>
  <message><location filename="../processing_provider/models/studymodel.model3"/>
    <source>Sheets</source>
    <translation>Tavole</translation></message>
  <message><location filename="../processing_provider/models/studymodel.model3"/>
    <source>MOPS, for amax</source>
    <translation>MOPS, per amax</translation></message>
  <message><location filename="../processing_provider/sites/amplification.py"/>
    <source>Level 2 amplification factors</source>
    <translation>Fattori di amplificazione di livello 2</translation></message>
  <message><location filename="../processing_provider/sites/amplification.py"/>
    <source>Factors read from a regional table, by Vs30 or by H and VsH</source>
    <translation>Fattori letti da una tabella regionale, per Vs30 o per H e VsH</translation></message>
  <message><location filename="../processing_provider/sites/amplification.py"/>
    <source>Sites with Vs30, or with H and VsH</source>
    <translation>Siti con Vs30, o con H e VsH</translation></message>
  <message><location filename="../processing_provider/sites/amplification.py"/>
    <source>Built-in table of factors</source>
    <translation>Tabella dei fattori inclusa</translation></message>
  <message><location filename="../processing_provider/sites/amplification.py"/>
    <source>Pianura 2, DAL 112/2007</source>
    <translation>Pianura 2, DAL 112/2007</translation></message>
  <message><location filename="../processing_provider/sites/amplification.py"/>
    <source>Appennino, DGR 2193/2015 (partial)</source>
    <translation>Appennino, DGR 2193/2015 (parziale)</translation></message>
  <message><location filename="../processing_provider/sites/amplification.py"/>
    <source>Appennino, DAL 112/2007 (partial)</source>
    <translation>Appennino, DAL 112/2007 (parziale)</translation></message>
  <message><location filename="../processing_provider/sites/amplification.py"/>
    <source>Your own table of factors, instead</source>
    <translation>Oppure tabella dei fattori propria</translation></message>
  <message><location filename="../processing_provider/sites/amplification.py"/>
    <source>Reading between cells</source>
    <translation>Lettura tra le celle</translation></message>
  <message><location filename="../processing_provider/sites/amplification.py"/>
    <source>Nearest cell</source>
    <translation>Cella più vicina</translation></message>
  <message><location filename="../processing_provider/sites/amplification.py"/>
    <source>Linear</source>
    <translation>Lineare</translation></message>
  <message><location filename="../processing_provider/sites/amplification.py"/>
    <source>Cautious: the largest of the cells around</source>
    <translation>Cautelativa: massimo delle celle vicine</translation></message>
  <message><location filename="../processing_provider/sites/amplification.py"/>
    <source>Sites with factors</source>
    <translation>Siti con i fattori</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Velocity layers from cones or SPT</source>
    <translation>Strati di Vs da prove CPT o SPT</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Vs from published correlations, averaged by travel time into layers, and marked as estimated</source>
    <translation>Vs da correlazioni pubblicate, mediata in strati sul tempo di percorrenza e contrassegnata come stimata</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Cone sites or boreholes</source>
    <translation>Siti delle prove CPT o sondaggi</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Cones: correlation</source>
    <translation>CPT: correlazione</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Robertson 2009</source>
    <translation>Robertson 2009</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Robertson 2009, and Mayne-Rix 1995 in clay</source>
    <translation>Robertson 2009, e Mayne-Rix 1995 nelle argille</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>SPT: age of the deposits</source>
    <translation>SPT: età dei depositi</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Holocene</source>
    <translation>Olocene</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Pleistocene</source>
    <translation>Pleistocene</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Depth to water, for sites without one (m)</source>
    <translation>Profondità della falda, per i siti che non l’hanno (m)</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Thickness of the layers (m)</source>
    <translation>Spessore degli strati (m)</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Least depth that a site must reach (m)</source>
    <translation>Profondità minima che un sito deve raggiungere (m)</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Field of the depth to water (m)</source>
    <translation>Campo della profondità della falda (m)</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Field of the kind of cone</source>
    <translation>Campo del tipo di punta</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Field of the cone's area ratio</source>
    <translation>Campo del rapporto delle aree della punta</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Field of the pre-drilled depth (m)</source>
    <translation>Campo della profondità del preforo (m)</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Field of the site's name in the readings</source>
    <translation>Campo del nome del sito nelle letture</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Field of the depth (m)</source>
    <translation>Campo della profondità (m)</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Field of qc (MPa)</source>
    <translation>Campo di qc (MPa)</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Field of fs (kPa)</source>
    <translation>Campo di fs (kPa)</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Field of u2 (kPa)</source>
    <translation>Campo di u2 (kPa)</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Field of the site's name in the SPT</source>
    <translation>Campo del nome del sito nelle prove SPT</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Field of the depth of the test (m)</source>
    <translation>Campo della profondità della prova (m)</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Field of N SPT</source>
    <translation>Campo di N SPT</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Field that marks a refusal</source>
    <translation>Campo che indica il rifiuto</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Field of the measured fines content (%)</source>
    <translation>Campo della frazione fine misurata (%)</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Field of the plasticity index</source>
    <translation>Campo dell’indice di plasticità</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Field of the unit weight (kN/m³)</source>
    <translation>Campo del peso di volume (kN/m³)</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Field of the soil's description or USCS code</source>
    <translation>Campo della descrizione del terreno o del codice USCS</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Sites with estimated velocities</source>
    <translation>Siti con velocità stimate</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Estimated velocity layers</source>
    <translation>Strati di Vs stimati</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>H/V from noise recordings</source>
    <translation>H/V da registrazioni di rumore sismico</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Lognormal mean of the H/V of windows; f0 is the lowest significant peak, judged by the SESAME criteria</source>
    <translation>Media lognormale dell’H/V delle finestre; f0 è il picco significativo a frequenza più bassa, valutato con i criteri SESAME</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Recording, finished curve, or zip of them</source>
    <translation>Registrazione, curva già elaborata o zip che le contiene</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Folder of recordings, instead</source>
    <translation>Oppure cartella di registrazioni</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Sites, for positions and your own choices</source>
    <translation>Siti, per le posizioni e le proprie scelte</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Window length (s); by default from the band and the record</source>
    <translation>Lunghezza delle finestre (s); se omessa, da banda e registrazione</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Smoothing</source>
    <translation>Lisciamento</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Konno-Ohmachi</source>
    <translation>Konno-Ohmachi</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Triangular</source>
    <translation>Triangolare</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Mean of the horizontals</source>
    <translation>Media delle componenti orizzontali</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Quadratic mean</source>
    <translation>Media quadratica</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Geometric mean</source>
    <translation>Media geometrica</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Reject transients and outlying windows</source>
    <translation>Scarta i transienti e le finestre anomale</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Seek peaks from (Hz)</source>
    <translation>Cerca i picchi da (Hz)</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Seek peaks up to (Hz)</source>
    <translation>Cerca i picchi fino a (Hz)</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Konno-Ohmachi: coefficient b</source>
    <translation>Konno-Ohmachi: coefficiente b</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Triangular: width (% of the frequency)</source>
    <translation>Triangolare: larghezza (% della frequenza)</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Tukey taper: share of the window, both ends together</source>
    <translation>Rastremazione di Tukey: frazione della finestra, sui due estremi</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Transients: short term (s)</source>
    <translation>Transienti: media a breve termine (s)</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Transients: long term (s)</source>
    <translation>Transienti: media a lungo termine (s)</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Transients: lowest STA/LTA</source>
    <translation>Transienti: STA/LTA minimo</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Transients: highest STA/LTA</source>
    <translation>Transienti: STA/LTA massimo</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Outlying windows: standard deviations allowed</source>
    <translation>Finestre anomale: deviazioni standard ammesse</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>A peak counts if it is over</source>
    <translation>Un picco conta se supera</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>and stands out by this share of its height</source>
    <translation>ed emerge per questa frazione della sua altezza</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Vertical channel or column, where files do not say which</source>
    <translation>Canale o colonna della componente verticale, se i file non lo indicano</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Field of the site's name</source>
    <translation>Campo del nome del sito</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Field of the recording's file, where its name is not the site's</source>
    <translation>Campo del file della registrazione, se ha un nome diverso dal sito</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Field of a station's own lowest frequency (Hz)</source>
    <translation>Campo della frequenza minima della singola stazione (Hz)</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Field of a station's own highest frequency (Hz)</source>
    <translation>Campo della frequenza massima della singola stazione (Hz)</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Field of the f0 that you choose (Hz); 0 for no peak</source>
    <translation>Campo della f0 scelta (Hz); 0 se non c’è picco</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Sampling rate of plain columns (Hz)</source>
    <translation>Frequenza di campionamento delle colonne semplici (Hz)</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Field of the time when the site starts, in a file of several</source>
    <translation>Campo dell’ora di inizio del sito, in un file che ne contiene più d’uno</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Field of the time when it ends</source>
    <translation>Campo dell’ora di fine</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Field of a station's own sampling rate (Hz)</source>
    <translation>Campo della frequenza di campionamento propria della stazione (Hz)</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Field of a station's own vertical channel or column</source>
    <translation>Campo del canale o della colonna verticale della stazione</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>H/V curves</source>
    <translation>Curve H/V</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>H/V criteria</source>
    <translation>Criteri H/V</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>A page of plots for each station</source>
    <translation>Una pagina di grafici per ogni stazione</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>PDF (*.pdf);;PNG, for one site (*.png);;SVG, for one site (*.svg)</source>
    <translation>PDF (*.pdf);;PNG, per un solo sito (*.png);;SVG, per un solo sito (*.svg)</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Liquefaction from cone tests</source>
    <translation>Liquefazione da prove CPT</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Simplified triggering analysis, and the liquefaction potential index summed row by row over 20 m</source>
    <translation>Verifica semplificata dell’innesco, e indice di potenziale liquefazione sommato lettura per lettura su 20 m</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Liquefaction method</source>
    <translation>Metodo di verifica a liquefazione</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Boulanger-Idriss 2014</source>
    <translation>Boulanger-Idriss 2014</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Robertson-Wride 1998</source>
    <translation>Robertson-Wride 1998</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Peak acceleration at the surface, amax (g)</source>
    <translation>Accelerazione massima in superficie, amax (g)</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Field of amax (g), instead</source>
    <translation>Oppure campo di amax (g)</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Moment magnitude</source>
    <translation>Magnitudo momento</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Field of the magnitude, instead</source>
    <translation>Oppure campo della magnitudo</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Apply the exclusion rules of NTC 2018</source>
    <translation>Applica i criteri di esclusione delle NTC 2018</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Apply the exclusion rules of DAL 112/2007</source>
    <translation>Applica i criteri di esclusione della DAL 112/2007</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Unit weight (kN/m³); by default from each reading</source>
    <translation>Peso di volume (kN/m³); se omesso, da ogni lettura</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Cone factor Nkt, for cu</source>
    <translation>Fattore di cono Nkt, per cu</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Highest cu of soft clay (kPa)</source>
    <translation>cu massima delle argille tenere (kPa)</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Boulanger-Idriss: fitting parameter CFC of the fines content</source>
    <translation>Boulanger-Idriss: parametro di taratura CFC della frazione fine</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Robertson-Wride: Kc = 1 where Ic &lt; 2.36 and F &lt; 0.5 %</source>
    <translation>Robertson-Wride: Kc = 1 dove Ic &lt; 2,36 e F &lt; 0,5 %</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Robertson-Wride: stress reduction rd</source>
    <translation>Robertson-Wride: coefficiente di riduzione delle tensioni rd</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Two straight lines</source>
    <translation>Bilineare</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>1 - 0.015 z</source>
    <translation>1 - 0,015 z</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Robertson-Wride: magnitude factor</source>
    <translation>Robertson-Wride: fattore di scala della magnitudo</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>10^2.24 / M^2.56</source>
    <translation>10^2,24 / M^2,56</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Seed and Idriss 1982 (M 5.5 to 6.5)</source>
    <translation>Seed e Idriss 1982 (M da 5,5 a 6,5)</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Dry sand: (N1)60 of readings without their own</source>
    <translation>Sabbie asciutte: (N1)60 delle letture che non l’hanno</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Soft clay: plasticity index of readings without their own</source>
    <translation>Argille tenere: indice di plasticità delle letture che non l’hanno</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Soft clay: void ratio of readings without their own</source>
    <translation>Argille tenere: indice dei vuoti delle letture che non l’hanno</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Soft clay: factor α</source>
    <translation>Argille tenere: fattore α</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Range of the depth to water (± m)</source>
    <translation>Incertezza della profondità della falda (± m)</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Range of amax (± %)</source>
    <translation>Incertezza di amax (± %)</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Range of the magnitude (±)</source>
    <translation>Incertezza della magnitudo (±)</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Field of (N1)60</source>
    <translation>Campo di (N1)60</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Field of the void ratio</source>
    <translation>Campo dell’indice dei vuoti</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Field of the depth of the substrate (m)</source>
    <translation>Campo della profondità del substrato (m)</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Cones with the liquefaction index</source>
    <translation>Prove CPT con l’indice di liquefazione</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Profiles with depth</source>
    <translation>Profili con la profondità</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>A page for each sounding</source>
    <translation>Una pagina per ogni prova</translation></message>
  <message><location filename="../processing_provider/sites/liquefactionspt.py"/>
    <source>Liquefaction from SPT</source>
    <translation>Liquefazione da prove SPT</translation></message>
  <message><location filename="../processing_provider/sites/liquefactionspt.py"/>
    <source>Triggering from the SPT by Boulanger and Idriss 2014, and the liquefaction potential index over 20 m</source>
    <translation>Innesco da prove SPT secondo Boulanger e Idriss 2014, e indice di potenziale liquefazione su 20 m</translation></message>
  <message><location filename="../processing_provider/sites/liquefactionspt.py"/>
    <source>Energy ratio of the hammer (%)</source>
    <translation>Rapporto di energia del maglio (%)</translation></message>
  <message><location filename="../processing_provider/sites/liquefactionspt.py"/>
    <source>Unit weight, where it is not given (kN/m³)</source>
    <translation>Peso di volume, dove manca (kN/m³)</translation></message>
  <message><location filename="../processing_provider/sites/liquefactionspt.py"/>
    <source>Fines content, where it is not given (%)</source>
    <translation>Frazione fine, dove manca (%)</translation></message>
  <message><location filename="../processing_provider/sites/liquefactionspt.py"/>
    <source>Plasticity index from which soil cannot liquefy</source>
    <translation>Indice di plasticità da cui il terreno non è liquefacibile</translation></message>
  <message><location filename="../processing_provider/sites/liquefactionspt.py"/>
    <source>Length of rod above the ground (m)</source>
    <translation>Lunghezza delle aste fuori terra (m)</translation></message>
  <message><location filename="../processing_provider/sites/liquefactionspt.py"/>
    <source>Corrections for the borehole and the sampler, CB·CS</source>
    <translation>Correzioni per il foro e il campionatore, CB·CS</translation></message>
  <message><location filename="../processing_provider/sites/liquefactionspt.py"/>
    <source>Most ground that a test stands for, above and below (m)</source>
    <translation>Spessore massimo rappresentato da una prova, sopra e sotto (m)</translation></message>
  <message><location filename="../processing_provider/sites/liquefactionspt.py"/>
    <source>Field of the energy ratio (%), instead</source>
    <translation>Oppure campo del rapporto di energia (%)</translation></message>
  <message><location filename="../processing_provider/sites/liquefactionspt.py"/>
    <source>Boreholes with the liquefaction index</source>
    <translation>Sondaggi con l’indice di liquefazione</translation></message>
  <message><location filename="../processing_provider/sites/liquefactionvs.py"/>
    <source>Liquefaction from Vs</source>
    <translation>Liquefazione da Vs</translation></message>
  <message><location filename="../processing_provider/sites/liquefactionvs.py"/>
    <source>Triggering from Vs by Andrus and Stokoe 2000, and the liquefaction potential index over 20 m</source>
    <translation>Innesco da Vs secondo Andrus e Stokoe 2000, e indice di potenziale liquefazione su 20 m</translation></message>
  <message><location filename="../processing_provider/sites/liquefactionvs.py"/>
    <source>Velocity sites with the liquefaction index</source>
    <translation>Profili di Vs con l’indice di liquefazione</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Seismic action of NTC 2018</source>
    <translation>Azione sismica NTC 2018</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>ag, F0 and Tc* from the four nodes around each site, with the site coefficients and spectra of NTC 2018</source>
    <translation>ag, F0 e Tc* dai quattro nodi intorno a ogni sito, con i coefficienti di sito e gli spettri delle NTC 2018</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Hazard grid of the NTC (spettri2008); remembered once given</source>
    <translation>Reticolo di pericolosità delle NTC (spettri2008); viene ricordato</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Nominal life VN (years)</source>
    <translation>Vita nominale VN (anni)</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Class of use</source>
    <translation>Classe d’uso</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>I</source>
    <translation>I</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>II</source>
    <translation>II</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>III</source>
    <translation>III</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>IV</source>
    <translation>IV</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Limit state</source>
    <translation>Stato limite</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>SLO</source>
    <translation>SLO</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>SLD</source>
    <translation>SLD</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>SLV</source>
    <translation>SLV</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>SLC</source>
    <translation>SLC</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Return period, instead of those three (years)</source>
    <translation>Oppure, al posto di questi tre, periodo di ritorno (anni)</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Subsoil category</source>
    <translation>Categoria di sottosuolo</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>A</source>
    <translation>A</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>B</source>
    <translation>B</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>C</source>
    <translation>C</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>D</source>
    <translation>D</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>E</source>
    <translation>E</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Field of the subsoil category, instead</source>
    <translation>Oppure campo della categoria di sottosuolo</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Topographic category</source>
    <translation>Categoria topografica</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>T1</source>
    <translation>T1</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>T2</source>
    <translation>T2</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>T3</source>
    <translation>T3</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>T4</source>
    <translation>T4</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Field of the topographic category or of ST, instead</source>
    <translation>Oppure campo della categoria topografica o di ST</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Seismogenic zones ZS9</source>
    <translation>Zone sismogenetiche ZS9</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Behaviour factor q, for design spectra</source>
    <translation>Fattore di comportamento q, per gli spettri di progetto</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Reference spectrum</source>
    <translation>Spettro di riferimento</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>NTC 2018</source>
    <translation>NTC 2018</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Emilia-Romagna: the normalised spectrum times a_refg</source>
    <translation>Emilia-Romagna: spettro normalizzato per a_refg</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Behaviour factor of the vertical spectrum</source>
    <translation>Fattore di comportamento dello spettro verticale</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Damping (%)</source>
    <translation>Smorzamento (%)</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Emilia-Romagna: a_refg (g); by default from the grid</source>
    <translation>Emilia-Romagna: a_refg (g); se omessa, dal reticolo</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Outside the grid: ag for this return period (g)</source>
    <translation>Fuori dal reticolo: ag per questo periodo di ritorno (g)</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Outside the grid: F0</source>
    <translation>Fuori dal reticolo: F0</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Outside the grid: Tc* (s)</source>
    <translation>Fuori dal reticolo: Tc* (s)</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Field of the number of the ZS9 zone</source>
    <translation>Campo del numero della zona ZS9</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Sites with the seismic action</source>
    <translation>Siti con l’azione sismica</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Response spectra</source>
    <translation>Spettri di risposta</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Spectra, a page a site</source>
    <translation>Spettri, una pagina per sito</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Site response (level 3)</source>
    <translation>Risposta sismica locale (livello 3)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>One-dimensional equivalent linear analysis on an elastic half-space, with the motion on outcrop</source>
    <translation>Analisi monodimensionale lineare equivalente su semispazio elastico, con il moto su affioramento</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Accelerogram, or zip of them</source>
    <translation>Accelerogramma, o zip di accelerogrammi</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Folder of accelerograms, instead</source>
    <translation>Oppure cartella di accelerogrammi</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Unit of accelerograms that state none</source>
    <translation>Unità degli accelerogrammi che non la dichiarano</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>g</source>
    <translation>g</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>m/s²</source>
    <translation>m/s²</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>cm/s²</source>
    <translation>cm/s²</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Time step of accelerograms that state none (s)</source>
    <translation>Passo temporale degli accelerogrammi che non lo dichiarano (s)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Spectra to match, on rock</source>
    <translation>Spettri di riferimento, su roccia</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Scale each motion to this PGA (g)</source>
    <translation>Scala ogni accelerogramma a questa PGA (g)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Field of that PGA (g), instead</source>
    <translation>Oppure campo di tale PGA (g)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Motions in a set; 0 for all</source>
    <translation>Accelerogrammi per gruppo; 0 per tutti</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Fit from (s)</source>
    <translation>Spettro-compatibilità da (s)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Fit up to (s)</source>
    <translation>Spettro-compatibilità fino a (s)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Prefer records scaled by less than</source>
    <translation>Preferisci registrazioni con fattore di scala minore di</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Seed of artificial motions and Monte Carlo</source>
    <translation>Seme casuale per accelerogrammi artificiali e Monte Carlo</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Field of the site's name in the spectra</source>
    <translation>Campo del nome del sito negli spettri</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Field of the period (s)</source>
    <translation>Campo del periodo (s)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Field of the spectral acceleration (g)</source>
    <translation>Campo dell’accelerazione spettrale (g)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Analysis</source>
    <translation>Analisi</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Equivalent linear</source>
    <translation>Lineare equivalente</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Effective over peak strain</source>
    <translation>Rapporto tra deformazione efficace e massima</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Converged when G and D change by under (%)</source>
    <translation>Convergenza quando G e D variano meno di (%)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Most iterations</source>
    <translation>Numero massimo di iterazioni</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Your own soil curves</source>
    <translation>Curve di decadimento e smorzamento proprie</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Extend soft profiles to a bedrock at this depth (m)</source>
    <translation>Prolunga i profili non rigidi fino a un substrato a questa profondità (m)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Field of that depth (m), instead</source>
    <translation>Oppure campo di tale profondità (m)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Vs of that bedrock (m/s)</source>
    <translation>Vs di tale substrato (m/s)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Vs down to that bedrock</source>
    <translation>Vs fino a tale substrato</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Rises evenly</source>
    <translation>Cresce linearmente</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Stays that of the last layer</source>
    <translation>Resta quella dell’ultimo strato</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Plasticity index of layers without one</source>
    <translation>Indice di plasticità degli strati che non l’hanno</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>OCR of layers without one</source>
    <translation>OCR degli strati che non l’hanno</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>K0, for the mean stress</source>
    <translation>K0, per la tensione media</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Depth to water at sites without one (m)</source>
    <translation>Profondità della falda nei siti che non l’hanno (m)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Damping of rock without one, as a fraction</source>
    <translation>Smorzamento della roccia che non l’ha, come frazione</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Highest frequency that the sublayers resolve (Hz)</source>
    <translation>Frequenza massima risolta dai sottostrati (Hz)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Field of the OCR</source>
    <translation>Campo dell’OCR</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Field of the mean effective stress (kPa)</source>
    <translation>Campo della tensione media efficace (kPa)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Field of the damping at small strain, as a fraction</source>
    <translation>Campo dello smorzamento a piccole deformazioni, come frazione</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Field of the name of the layer's curves</source>
    <translation>Campo del nome delle curve dello strato</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Field of the name of your curves</source>
    <translation>Campo del nome delle curve proprie</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Field of the shear strain (%)</source>
    <translation>Campo della deformazione di taglio (%)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Field of G/G0</source>
    <translation>Campo di G/G0</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Field of the damping (%)</source>
    <translation>Campo dello smorzamento (%)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>H/V stations, to check the resonance</source>
    <translation>Stazioni H/V, per controllare la risonanza</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>A station counts this near (m)</source>
    <translation>Distanza entro cui conta una stazione (m)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Flag a resonance this far from f0 (%)</source>
    <translation>Segnala una risonanza che dista da f0 più di (%)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Field of a site's own measured f0 (Hz)</source>
    <translation>Campo della f0 misurata nel sito stesso (Hz)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Field of f0 at the stations (Hz)</source>
    <translation>Campo di f0 nelle stazioni (Hz)</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Monte Carlo realisations; 0 for none</source>
    <translation>Realizzazioni Monte Carlo; 0 per nessuna</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Monte Carlo: σ of ln Vs</source>
    <translation>Monte Carlo: σ di ln Vs</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Monte Carlo: σ of ln thickness</source>
    <translation>Monte Carlo: σ di ln spessore</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Monte Carlo: σ of ln strain and ln damping of the curves</source>
    <translation>Monte Carlo: σ di ln deformazione e ln smorzamento delle curve</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Monte Carlo: correlation of Vs between layers</source>
    <translation>Monte Carlo: correlazione di Vs tra gli strati</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Sites with their response</source>
    <translation>Siti con la risposta sismica locale</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Transfer functions</source>
    <translation>Funzioni di trasferimento</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Strain and acceleration with depth</source>
    <translation>Deformazione e accelerazione con la profondità</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Results of each motion, with its scale</source>
    <translation>Risultati di ogni accelerogramma, con il fattore di scala</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>A page of plots for each site</source>
    <translation>Una pagina di grafici per ogni sito</translation></message>
  <message><location filename="../processing_provider/sites/surfaceamax.py"/>
    <source>Surface acceleration from the MOPS</source>
    <translation>Accelerazione in superficie dalle MOPS</translation></message>
  <message><location filename="../processing_provider/sites/surfaceamax.py"/>
    <source>amax is ag times the FA_PGA of the zone that the site is in</source>
    <translation>amax è ag per il FA_PGA della zona in cui ricade il sito</translation></message>
  <message><location filename="../processing_provider/sites/surfaceamax.py"/>
    <source>MOPS</source>
    <translation>MOPS</translation></message>
  <message><location filename="../processing_provider/sites/surfaceamax.py"/>
    <source>Reference acceleration on rock, ag (g); by default from the hazard grid</source>
    <translation>Accelerazione di riferimento su roccia, ag (g); se omessa, dal reticolo</translation></message>
  <message><location filename="../processing_provider/sites/surfaceamax.py"/>
    <source>Field of ag (g), instead</source>
    <translation>Oppure campo di ag (g)</translation></message>
  <message><location filename="../processing_provider/sites/surfaceamax.py"/>
    <source>Use the table chosen here even if the input was made with another</source>
    <translation>Usa la tabella scelta qui anche se l’input è stato ottenuto con un’altra</translation></message>
  <message><location filename="../processing_provider/sites/surfaceamax.py"/>
    <source>Field of FA_PGA in the MOPS</source>
    <translation>Campo di FA_PGA nelle MOPS</translation></message>
  <message><location filename="../processing_provider/sites/surfaceamax.py"/>
    <source>The sites are soundings in soil, even in a zone of rock</source>
    <translation>I siti sono prove nei terreni, anche in una zona di roccia</translation></message>
  <message><location filename="../processing_provider/sites/surfaceamax.py"/>
    <source>Sites with amax</source>
    <translation>Siti con amax</translation></message>
  <message><location filename="../processing_provider/sites/vsfromf0.py"/>
    <source>Vs30 from f0 and a known depth</source>
    <translation>Vs30 da f0 e da una profondità nota</translation></message>
  <message><location filename="../processing_provider/sites/vsfromf0.py"/>
    <source>VsH = 4·H·f0, with the substrate below it down to 30 m, marked as estimated</source>
    <translation>VsH = 4·H·f0, con il substrato al di sotto fino a 30 m, contrassegnata come stimata</translation></message>
  <message><location filename="../processing_provider/sites/vsfromf0.py"/>
    <source>H/V stations with the depth of the substrate</source>
    <translation>Stazioni H/V con la profondità del substrato</translation></message>
  <message><location filename="../processing_provider/sites/vsfromf0.py"/>
    <source>Vs of the substrate (m/s)</source>
    <translation>Vs del substrato (m/s)</translation></message>
  <message><location filename="../processing_provider/sites/vsfromf0.py"/>
    <source>Field of f0 (Hz)</source>
    <translation>Campo di f0 (Hz)</translation></message>
  <message><location filename="../processing_provider/sites/vsfromf0.py"/>
    <source>Field that marks a reliable curve</source>
    <translation>Campo che indica una curva affidabile</translation></message>
  <message><location filename="../processing_provider/sites/vsfromf0.py"/>
    <source>Field of the depth of the substrate, H (m)</source>
    <translation>Campo della profondità del substrato, H (m)</translation></message>
  <message><location filename="../processing_provider/sites/vsfromf0.py"/>
    <source>Field of Vs30 (m/s)</source>
    <translation>Campo di Vs30 (m/s)</translation></message>
  <message><location filename="../processing_provider/sites/vsfromf0.py"/>
    <source>Field of VsH (m/s)</source>
    <translation>Campo di VsH (m/s)</translation></message>
  <message><location filename="../processing_provider/sites/vsfromf0.py"/>
    <source>Stations with estimated Vs30</source>
    <translation>Stazioni con Vs30 stimata</translation></message>
  <message><location filename="../processing_provider/sites/vsprofile.py"/>
    <source>Vs30 and subsoil category</source>
    <translation>Vs30 e categoria di sottosuolo</translation></message>
  <message><location filename="../processing_provider/sites/vsprofile.py"/>
    <source>Travel-time averages of Vs, and the subsoil category of NTC 2018</source>
    <translation>Medie di Vs sul tempo di percorrenza, e categoria di sottosuolo delle NTC 2018</translation></message>
  <message><location filename="../processing_provider/sites/vsprofile.py"/>
    <source>Velocity layers, from the top down</source>
    <translation>Strati di Vs, dall’alto verso il basso</translation></message>
  <message><location filename="../processing_provider/sites/vsprofile.py"/>
    <source>Least Vs of the substrate, for H and VsH (m/s)</source>
    <translation>Vs minima del substrato, per H e VsH (m/s)</translation></message>
  <message><location filename="../processing_provider/sites/vsprofile.py"/>
    <source>Drop in Vs, as a ratio, that is a marked inversion</source>
    <translation>Calo di Vs, come rapporto, che è un’inversione marcata</translation></message>
  <message><location filename="../processing_provider/sites/vsprofile.py"/>
    <source>Field of the site's name in the layers</source>
    <translation>Campo del nome del sito negli strati</translation></message>
  <message><location filename="../processing_provider/sites/vsprofile.py"/>
    <source>Field of the thickness (m)</source>
    <translation>Campo dello spessore (m)</translation></message>
  <message><location filename="../processing_provider/sites/vsprofile.py"/>
    <source>Field of Vs (m/s)</source>
    <translation>Campo di Vs (m/s)</translation></message>
  <message><location filename="../processing_provider/sites/vsprofile.py"/>
    <source>Sites with Vs30</source>
    <translation>Siti con Vs30</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>Cut sections from a DEM</source>
    <translation>Sezioni da DEM</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>The ground along each line, with the water and the bases of the units parallel to it</source>
    <translation>Il profilo del terreno lungo ogni linea, con la falda e le basi delle unità parallele a esso</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>Lines on the map, down the slopes</source>
    <translation>Linee in carta, lungo i versanti</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>Depths of the bases of the units (m), such as 4; 12.5</source>
    <translation>Profondità delle basi delle unità (m), per esempio 4; 12,5</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>Names of the units from the top, such as a1; a2; FMA</source>
    <translation>Nomi delle unità dall’alto, per esempio a1; a2; FMA</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>Average a finer DEM to (m)</source>
    <translation>Media un DEM più fine su celle di (m)</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>Field of the section's name</source>
    <translation>Campo del nome della sezione</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>Field of the depths of the bases, instead</source>
    <translation>Oppure campo delle profondità delle basi</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>Field of the names of the units, instead</source>
    <translation>Oppure campo dei nomi delle unità</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>Field of the depth to water (m), instead</source>
    <translation>Oppure campo della profondità della falda (m)</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>Soils of the sections, to fill in</source>
    <translation>Terreni delle sezioni, da compilare</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>Screening of slopes on a DEM</source>
    <translation>Analisi preliminare dei versanti su DEM</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>The infinite slope in each cell, with seepage parallel to the ground</source>
    <translation>Pendio indefinito in ogni cella, con filtrazione parallela al versante</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>Depth of the slip surface (m)</source>
    <translation>Profondità della superficie di scorrimento (m)</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>Unit weight (kN/m³)</source>
    <translation>Peso di volume (kN/m³)</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>c', or cu (kPa)</source>
    <translation>c', o cu (kPa)</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>φ' (°); 0 with cu</source>
    <translation>φ' (°); 0 con cu</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>Depth to water (m)</source>
    <translation>Profondità della falda (m)</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>Units with their own soil</source>
    <translation>Unità con parametri propri</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>Horizontal seismic coefficient kh; 0 for a static analysis</source>
    <translation>Coefficiente sismico orizzontale kh; 0 per l’analisi statica</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>Vertical coefficient kv; by default half of kh</source>
    <translation>Coefficiente verticale kv; se omesso, metà di kh</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>amax at the surface, for the displacement (g)</source>
    <translation>amax in superficie, per lo spostamento (g)</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>vmax at the surface, for the displacement (m/s)</source>
    <translation>vmax in superficie, per lo spostamento (m/s)</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>Depth of the slip surface (m): its field in the units</source>
    <translation>Profondità della superficie di scorrimento (m): campo nelle unità</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>Unit weight (kN/m³): its field in the units</source>
    <translation>Peso di volume (kN/m³): campo nelle unità</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>c', or cu (kPa): its field in the units</source>
    <translation>c', o cu (kPa): campo nelle unità</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>φ' (°); 0 with cu: its field in the units</source>
    <translation>φ' (°); 0 con cu: campo nelle unità</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>Depth to water (m): its field in the units</source>
    <translation>Profondità della falda (m): campo nelle unità</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>Factor of safety</source>
    <translation>Fattore di sicurezza</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>Critical coefficient</source>
    <translation>Coefficiente sismico critico</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>Displacement (cm)</source>
    <translation>Spostamento (cm)</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Slope stability (level 3)</source>
    <translation>Stabilità dei versanti (livello 3)</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Pseudo-static limit equilibrium by slices, with the critical coefficient and the displacement</source>
    <translation>Equilibrio limite pseudostatico per conci, con coefficiente sismico critico e spostamento</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Section lines, as distance and elevation</source>
    <translation>Linee delle sezioni, in distanza e quota</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Soils of the sections</source>
    <translation>Terreni delle sezioni</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Morgenstern-Price</source>
    <translation>Morgenstern-Price</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Spencer</source>
    <translation>Spencer</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Bishop</source>
    <translation>Bishop</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Janbu</source>
    <translation>Janbu</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Fellenius</source>
    <translation>Fellenius</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Drainage</source>
    <translation>Condizioni di drenaggio</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Drained</source>
    <translation>Drenate</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Undrained</source>
    <translation>Non drenate</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Seismic action of NTC 2018, instead</source>
    <translation>Oppure azione sismica NTC 2018</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Site response, instead</source>
    <translation>Oppure risposta sismica locale</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Traces of the sections, to find their sites</source>
    <translation>Tracce delle sezioni, per trovare i loro siti</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>a_refg for site response (g); by default its input</source>
    <translation>a_refg per la risposta sismica locale (g); se omessa, il suo ingresso</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>βs for site response; by default the code's</source>
    <translation>βs per la risposta sismica locale; se omesso, quello di norma</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>A site this near its trace is a section's (m)</source>
    <translation>Distanza dalla traccia entro cui un sito appartiene alla sezione (m)</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Field of kh, instead</source>
    <translation>Oppure campo di kh</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Field of kv, instead</source>
    <translation>Oppure campo di kv</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Field of vmax (m/s), instead</source>
    <translation>Oppure campo di vmax (m/s)</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>One circle, as xc,yc,r</source>
    <translation>Un solo cerchio, come xc,yc,r</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Search these centres only, as xmin,ymin,xmax,ymax</source>
    <translation>Cerca solo tra questi centri, come xmin,ymin,xmax,ymax</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Search no deeper under the ground than (m)</source>
    <translation>Profondità massima di ricerca dal piano campagna (m)</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Divide c' and tan φ' by 1.25, and cu by 1.4</source>
    <translation>Dividi c' e tan φ' per 1,25, e cu per 1,4</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Depth of a tension crack (m)</source>
    <translation>Profondità della frattura di trazione (m)</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Share of the crack that holds water (%)</source>
    <translation>Parte della frattura piena d’acqua (%)</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Cut off base lines that rise above the ground</source>
    <translation>Taglia le basi che salgono sopra il profilo del terreno</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Interslice function of Morgenstern-Price</source>
    <translation>Funzione delle forze di interconcio di Morgenstern-Price</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Constant</source>
    <translation>Costante</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Half-sine</source>
    <translation>Semisinusoidale</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Apply Janbu's correction f0</source>
    <translation>Applica la correzione f0 di Janbu</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Thinnest mass that counts (m); by default 1</source>
    <translation>Spessore minimo della massa in frana (m); se omesso, 1</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Slices</source>
    <translation>Conci</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Strain that weakens a soil (%)</source>
    <translation>Deformazione che degrada un terreno (%)</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Field of the line's role</source>
    <translation>Campo del ruolo della linea</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Field of the unit that a base closes below</source>
    <translation>Campo dell’unità che una base chiude inferiormente</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Field of the surcharge (kPa)</source>
    <translation>Campo del sovraccarico (kPa)</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Field of the section's name in the soils</source>
    <translation>Campo del nome della sezione nei terreni</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Field of the unit in the soils</source>
    <translation>Campo dell’unità nei terreni</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Field of the saturated unit weight (kN/m³)</source>
    <translation>Campo del peso di volume saturo (kN/m³)</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Field of c' (kPa)</source>
    <translation>Campo di c' (kPa)</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Field of φ' (°)</source>
    <translation>Campo di φ' (°)</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Field of cu (kPa)</source>
    <translation>Campo di cu (kPa)</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Field of the secant shear modulus (MPa)</source>
    <translation>Campo del modulo di taglio secante (MPa)</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Field of the strength lost in the shock (%)</source>
    <translation>Campo della resistenza persa con il sisma (%)</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Field that keeps a unit drained</source>
    <translation>Campo che mantiene drenata un’unità</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>A page for each section</source>
    <translation>Una pagina per ogni sezione</translation></message>
  <message><location filename="../processing_provider/slopes/slopezones.py"/>
    <source>Level 3 landslides onto the map</source>
    <translation>Frane di livello 3 in carta</translation></message>
  <message><location filename="../processing_provider/slopes/slopezones.py"/>
    <source>A landslide takes the largest displacement of the slip surfaces in it</source>
    <translation>Una frana assume lo spostamento massimo delle superfici di scorrimento che contiene</translation></message>
  <message><location filename="../processing_provider/slopes/slopezones.py"/>
    <source>Critical surfaces, from Slope stability</source>
    <translation>Superfici critiche, da Stabilità dei versanti</translation></message>
  <message><location filename="../processing_provider/slopes/slopezones.py"/>
    <source>A zone of respect also from this displacement (cm)</source>
    <translation>Zona di rispetto anche a partire da questo spostamento (cm)</translation></message>
  <message><location filename="../processing_provider/slopes/slopezones.py"/>
    <source>Landslides with their displacement</source>
    <translation>Frane con il loro spostamento</translation></message>
  <message><location filename="../processing_provider/slopes/slopezones.py"/>
    <source>MOPS with the landslides of level 3</source>
    <translation>MOPS con le frane di livello 3</translation></message>
</context>
<context>
  <name>Help</name>
  <message><location filename="../processing_provider/delivery/applystyle.py"/>
    <source>Gives a layer of the project one of the styles of the sheets. Results of the other algorithms load with theirs already.

Method: the styles read the fields of the data model, such as tipo_z, tipo_i, fa_pga, vs30_ms, f0_hz, lpi and level. A survey's type is its SRAI code in survey or tipo_ind. The geological-technical styles read the standard's fields. The same styles are in the plugin's folder "styles" as QML files, which work without the plugin.

Units: the classes are in m/s for Vs30 and in Hz for f0.

Limits: the layer's file is not changed; save the project, or the style, to keep it. SRAI colours are as MzS Tools draws them, but those of the geological-technical units and elements are ours.</source>
    <translation>Applica a un layer del progetto uno degli stili delle tavole. I risultati degli altri algoritmi vengono già caricati con il proprio.

Metodo: gli stili leggono i campi del modello dati, come tipo_z, tipo_i, fa_pga, vs30_ms, f0_hz, lpi e level. Il tipo di un’indagine è il suo codice SRAI in survey o tipo_ind. Gli stili geologico-tecnici leggono i campi dello standard. Gli stessi stili sono nella cartella "styles" del plugin come file QML, che funzionano anche senza il plugin.

Unità: le classi sono in m/s per Vs30 e in Hz per f0.

Limiti: il file del layer non viene modificato; per conservare lo stile, salvare il progetto o lo stile stesso. I colori SRAI sono quelli di MzS Tools, ma quelli delle unità e degli elementi geologico-tecnici sono una scelta di Microzona.</translation></message>
  <message><location filename="../processing_provider/delivery/checksrai.py"/>
    <source>Checks anyone's delivery, without changing it. Each finding is a row with its severity, file, record and remedy, in English and in Italian, and is a point on the map if it has a place. Open the table to see those that have none.

Method: it checks folders and files, the CRS, fields and their types, codes, unique identifiers, orphan rows, ranges of values, missing documents, invalid polygons, gaps and overlaps. It reads every copy of CdI_Tabelle: SQLite, CSV and Access. An error breaks the standard; a warning is something to complete or to look at.

Units: places are in EPSG:32633, and areas in m².

Limits: this is not the official validation, and the Region may ask for more. The rules come from the Commission's empty database and from programs that implement the standard, not from its text; the severities are ours. It does not judge the geology, or open the documents. A file's findings of one kind are listed up to the first 1000.</source>
    <translation>Controlla una consegna di qualsiasi autore, senza modificarla. Ogni rilievo è una riga con gravità, file, record e rimedio, in inglese e in italiano, ed è un punto sulla mappa se ha una posizione. Quelli senza posizione si leggono nella tabella degli attributi.

Metodo: controlla cartelle e file, SR, campi e loro tipi, codici, unicità degli identificativi, righe orfane, intervalli dei valori, documenti mancanti, poligoni non validi, lacune e sovrapposizioni. Legge ogni copia di CdI_Tabelle: SQLite, CSV e Access. Un errore viola lo standard; un avviso indica qualcosa da completare o da verificare.

Unità: le posizioni sono in EPSG:32633, le aree in m².

Limiti: non è la validazione ufficiale, e la Regione può chiedere altro. Le regole derivano dal database vuoto della Commissione e dai programmi che applicano lo standard, non dal suo testo; le gravità sono una scelta di Microzona. Non valuta la geologia e non apre i documenti. Per ogni file sono elencati i primi 1000 rilievi dello stesso tipo.</translation></message>
  <message><location filename="../processing_provider/delivery/example.py"/>
    <source>Writes example.gpkg, with every layer that the whole study takes. Run the study on it with ag 0.205 g and magnitude 6.14.

Method: the velocity profiles and H/V peaks of the 21 stations are real, from the seismic analysis of the Bassa Romagna's plan (2009). The 300 cone soundings come from a seeded model of an alluvial plain with buried sandy channels.

Units: those of the data model, in EPSG:32633.

Limits: the stations' positions are approximate; the cones, the settlements, the outline and the shaking are made up. Every sheet made from these layers says so. They say nothing of any real place.</source>
    <translation>Scrive example.gpkg, con tutti i layer richiesti dallo studio completo. Su questi dati, eseguire lo studio con ag 0,205 g e magnitudo 6,14.

Metodo: i profili di velocità e i picchi H/V delle 21 stazioni sono reali, tratti dall’analisi sismica del piano della Bassa Romagna (2009). Le 300 prove penetrometriche statiche provengono da un modello casuale riproducibile di pianura alluvionale con paleoalvei sabbiosi sepolti.

Unità: quelle del modello dati, in EPSG:32633.

Limiti: la posizione delle stazioni è approssimata; le prove CPT, gli abitati, il perimetro e lo scuotimento sono inventati. Ogni tavola prodotta da questi layer lo dichiara. Non descrivono alcun luogo reale.</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Writes the archive that the Region takes: the standard's shapefiles, CdI_Tabelle as SQLite and CSV, and the spectra, documents, sheets, styles and project in their folders. Then run "Check an SRAI delivery" on it.

Method: a zone with an instability goes to Instab, and any other to Stab. MS1 gets them without factors; at levels 2 and 3, MS23 gets them with. Below level 3, liquefaction is 3050. Boundaries are only reprojected, and an instability is cut out of a stable zone under it. A document goes with the survey that has its name.

Beside the standard: Dati_aggiuntivi.gpkg has all that the standard has no field for, such as water depths, u2 and your own fields. Estimated velocities, and ground that is not assessed, are only there. "Import an earlier study" reads it back.

Units: those of the data model, in any CRS. The delivery is in EPSG:32633, with fs in MPa.

Limits: it writes no Access file: to get one, import the delivery into MzS Tools and export it from there. Metadati and Col_Strati are for you to fill in. An earlier export in the folder is replaced at the end, all together; your own files in it are kept.</source>
    <translation>Scrive l’archivio da consegnare alla Regione: gli shapefile dello standard, CdI_Tabelle in SQLite e CSV, e spettri, documenti, tavole, vestiture e progetto nelle rispettive cartelle. Eseguire poi "Controlla una consegna SRAI".

Metodo: una zona con instabilità va in Instab, ogni altra in Stab. MS1 le riceve senza fattori; ai livelli 2 e 3, MS23 le riceve con i fattori. Sotto il livello 3 la liquefazione è 3050. I limiti vengono solo riproiettati, e un’instabilità viene ritagliata dalla zona stabile sottostante. Un documento è associato all’indagine che ha il suo nome.

Oltre lo standard: Dati_aggiuntivi.gpkg contiene tutto ciò per cui lo standard non ha un campo, come profondità della falda, u2 e i campi dell’utente. Le velocità stimate e le aree non valutate si trovano solo lì. "Importa uno studio precedente" lo rilegge.

Unità: quelle del modello dati, in qualsiasi SR. La consegna è in EPSG:32633, con fs in MPa.

Limiti: non scrive il file Access: per ottenerlo, importare la consegna in MzS Tools ed esportarla da lì. Metadati e Col_Strati sono da compilare. Un’esportazione precedente nella cartella viene sostituita alla fine, tutta insieme; i file aggiunti dall’utente vengono conservati.</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Makes the sheets, in Italian: surveys by type, natural frequencies, Vs30, MOPS, each factor that the MOPS have, liquefaction index, local effects, settlement, the geological-technical map, and a typical column for each zone. A sheet whose layers are not given is left out.

Method: the folder gets a PDF for each sheet, a copy of the layers (sheets.gpkg) and a project with the layouts to edit (sheets.qgz). Each sheet has a title block, a legend of only what is on it, scale, north arrow, grid, CRS and the method, which it takes from the metadata that the other algorithms leave in their outputs. A zone's typical column is the one of its velocity profiles that is least unlike the others; it needs MOPS, VS_SITES and VS_LAYERS.

Check: if the cones or the liquefaction zones have an index over 2 where the MOPS show no liquefaction, every sheet gets a notice.

Units: the scale is its denominator, such as 10000. If the territory does not fit one page at that scale, each PDF has a page for each tile, with a key map.

Limits: a map takes 150 pages at most. The colours of the geological-technical map are ours. The base map is linked, not copied. Sheets of an earlier run in the folder are replaced.</source>
    <translation>Produce le tavole, in italiano: indagini per tipo, frequenze naturali, Vs30, MOPS, ogni fattore presente nelle MOPS, indice di liquefazione, effetti locali, cedimenti, carta geologico-tecnica e una colonna tipo per ogni zona. Una tavola di cui mancano i layer viene omessa.

Metodo: la cartella riceve un PDF per ogni tavola, una copia dei layer (sheets.gpkg) e un progetto con i layout modificabili (sheets.qgz). Ogni tavola ha cartiglio, legenda dei soli elementi presenti, scala, freccia del nord, reticolo, SR e metodo, ripreso dai metadati che gli altri algoritmi lasciano nei loro risultati. La colonna tipo di una zona è il suo profilo di Vs meno diverso dagli altri; richiede MOPS, VS_SITES e VS_LAYERS.

Controllo: se le prove o le zone di liquefazione hanno un indice maggiore di 2 dove le MOPS non indicano liquefazione, ogni tavola riceve un avviso.

Unità: la scala si indica con il denominatore, per esempio 10000. Se a quella scala il territorio non entra in una pagina, ogni PDF ha una pagina per foglio, con il quadro d’unione.

Limiti: una carta occupa al massimo 150 pagine. I colori della carta geologico-tecnica sono una scelta di Microzona. La base cartografica è collegata, non copiata. Le tavole di un’esecuzione precedente nella cartella vengono sostituite.</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>Writes relazione.html, to read, and relazione.docx, to complete in Word or LibreOffice, from a folder of results. Yellow boxes mark where the geologist must write.

Method: every figure is read from the layers as they are now, so zones edited by hand are reported as edited. Methods, parameters and warnings come from the layers' metadata. Results of site response, slope stability and liquefaction from SPT or Vs may be added. The cover takes the title block of the sheets, unless you give another.

Your edits: a report that has been changed, or is open, is never replaced. The new draft is then named relazione_2, and the log says so.

Units: areas in hectares; the rest as in the layers.

Limits: it is a draft, and has no geological description or conclusions. Results from before warnings were recorded give a report without them, which says so. A table lists the worst MAX_ROWS sites; the statuses and notes of all are reported.</source>
    <translation>Scrive relazione.html, da leggere, e relazione.docx, da completare in Word o LibreOffice, a partire da una cartella di risultati. I riquadri gialli segnano le parti che spettano al geologo.

Metodo: ogni numero è letto dai layer nello stato attuale, quindi le zone modificate a mano sono descritte come modificate. Metodi, parametri e avvisi provengono dai metadati dei layer. Si possono aggiungere i risultati di risposta sismica locale, stabilità dei versanti e liquefazione da SPT o Vs. La copertina riprende il cartiglio delle tavole, se non se ne indica un altro.

Le modifiche: una relazione modificata, o aperta, non viene mai sostituita. La nuova bozza si chiama allora relazione_2, e il log lo segnala.

Unità: aree in ettari; il resto come nei layer.

Limiti: è una bozza, senza descrizione geologica né conclusioni. Da risultati privi del registro degli avvisi si ottiene una relazione senza avvisi, che lo dichiara. Una tabella elenca i MAX_ROWS siti peggiori; stati e note sono riportati per tutti.</translation></message>
  <message><location filename="../processing_provider/delivery/study.py"/>
    <source>Runs every step, and fills a folder with study.gpkg, the rasters, the project study.qgz, the PDF sheets and a draft of the report, as relazione.html and relazione.docx.

Method: Vs30 and factors at the velocity sites; MOPS; at each cone, amax as ag times the FA_PGA of its zone, or the table's largest where there is none or the zone is rock; liquefaction, settlement and their maps; the MOPS with their instabilities; local effects; sheets; report. The help of each step gives its method. The same chain, up to the sheets, is in the toolbox as a graphical model.

Shaking: give AG, or leave it empty once the hazard grid is known: each cone then takes its own ag, at 475 years. With the grid, or with Emilia-Romagna's reference, whose a_refg is AG, the folder also gets the reference spectrum.

Inputs: velocity sites with their layers, or sites that already carry vs30_ms (or h_m and vsh_ms). Without H/V stations or cones, the maps that need them are left out. With wells, or MAP_WATER, cones without a water depth get an estimated one. The velocity layers also give each zone a typical column.

Geology: GEOLOGY sets the boundaries of the zones. GEOTEC and the layers of forms, lines and points are only drawn, on the geological-technical map.

Units: ag in g, on rock. Depths in m, Vs in m/s, qc in MPa, fs in kPa, f0 in Hz. Any CRS.

Limits: the built-in tables are superseded editions: give the one in force. Read the warnings, and the status and notes of each site: the report lists them. The results of an earlier run in the folder are replaced, all together, at the end. A report that you have edited is kept, and the new draft is named relazione_2.</source>
    <translation>Esegue tutti i passaggi e riempie una cartella con study.gpkg, i raster, il progetto study.qgz, le tavole PDF e una bozza della relazione, in relazione.html e relazione.docx.

Metodo: Vs30 e fattori nei siti con profilo di Vs; MOPS; per ogni prova CPT, amax come ag per il FA_PGA della sua zona, o per il massimo della tabella dove manca o la zona è di roccia; liquefazione, cedimenti e relative carte; MOPS con le instabilità; effetti locali; tavole; relazione. La guida di ogni passaggio ne descrive il metodo. La stessa sequenza, fino alle tavole, è tra gli strumenti di Processing come modello grafico.

Scuotimento: indicare AG, oppure lasciarlo vuoto se il reticolo di pericolosità è già noto: ogni prova assume allora la propria ag, a 475 anni. Con il reticolo, o con il riferimento dell’Emilia-Romagna, la cui a_refg è AG, la cartella riceve anche lo spettro di riferimento.

Dati: siti con profilo di Vs e i loro strati, oppure siti che hanno già vs30_ms (o h_m e vsh_ms). Senza stazioni H/V o prove CPT, le carte che le richiedono vengono omesse. Con i pozzi, o con MAP_WATER, le prove senza profondità della falda ne ricevono una stimata. Gli strati di Vs danno anche la colonna tipo di ogni zona.

Geologia: GEOLOGY fissa i limiti delle zone. GEOTEC e i layer di forme, linee e punti vengono solo disegnati, nella carta geologico-tecnica.

Unità: ag in g, su roccia. Profondità in m, Vs in m/s, qc in MPa, fs in kPa, f0 in Hz. Qualsiasi SR.

Limiti: le tabelle incluse sono edizioni superate: fornire quella vigente. Leggere gli avvisi, e lo stato e le note di ogni sito: la relazione li elenca. I risultati di un’esecuzione precedente nella cartella vengono sostituiti, tutti insieme, alla fine. Una relazione modificata viene conservata, e la nuova bozza si chiama relazione_2.</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Reads one cone file, or a folder of them with its subfolders, into the sites and readings that the other algorithms take.

Method: the format is known by the content: GEF, BRO XML, AGS 3 and 4, USGS text, delimited or fixed-width text, xlsx, xls, and the gauge readings of the mechanical cone. Position, CRS, water depth, kind of cone, pre-drilling and area ratio come from the header, or else from the table of sites, matched by the sounding's name or its file's. Water that may be a depth or a height is taken as the shallower, with a warning. The log tells each file's format, its units and the rows dropped. A file that cannot be read does not stop the others.

Units: those that the file states. A file that states none is refused until you name them. In a folder, your units serve only such files; for a single file they also override its own. So it is with the numbers in COLUMNS, and with CT.

Limits: a row without a depth, qc or fs is dropped. A sounding without a position, or whose CRS is not known, is kept with that status, and is not analysed. Files in several CRSs come out in WGS 84. A file may have 100 MB and 1,500,000 rows.</source>
    <translation>Legge il file di una prova penetrometrica statica, o una cartella di file con le sue sottocartelle, e ne ricava i siti e le letture richiesti dagli altri algoritmi.

Metodo: il formato è riconosciuto dal contenuto: GEF, BRO XML, AGS 3 e 4, testo USGS, testo delimitato o a larghezza fissa, xlsx, xls e letture di campagna della punta meccanica. Posizione, SR, profondità della falda, tipo di punta, preforo e rapporto delle aree vengono dall'intestazione, oppure dalla tabella dei siti, abbinata per nome della prova o del file. Se la falda può essere una profondità o una quota, si prende la più superficiale, con un avviso. Il log riporta per ogni file il formato, le unità e le righe scartate. Un file illeggibile non ferma gli altri.

Unità: quelle dichiarate nel file. Un file che non le dichiara è rifiutato finché non vengono indicate. Per una cartella, le unità indicate valgono solo per tali file; per un singolo file prevalgono anche sulle sue. Lo stesso vale per i numeri in COLUMNS e per CT.

Limiti: una riga senza profondità, qc o fs viene scartata. Una prova senza posizione, o con SR ignoto, è conservata con questo stato e non viene analizzata. File in SR diversi sono restituiti in WGS 84. Un file può arrivare a 100 MB e 1.500.000 righe.</translation></message>
  <message><location filename="../processing_provider/imports/importstudy.py"/>
    <source>Reads an earlier microzonation study, without changing it, into the layers that the whole study takes, and its zones.

Method: a delivery's tables may be CdI_Tabelle as SQLite, as CSV or as Access; Access needs the Python library access-parser. Every survey with Vs layers is a velocity site, a line at its midpoint. A survey takes its site's ID, or its own where the site has several of a kind. An empty frequency is imported as 0, no peak. Stab and Instab become one layer. A delivery that Microzona wrote also gets back what the standard has no field for, from the file beside it.

Units: the standard's: QC and FS in MPa, Vs in m/s, depths in m. Values that cannot be in those get a warning.

Limits: the standard has no water depth for a cone, unless another survey at its site gives one, and many studies fill in no cone readings. Its parameter U is not imported. This was built from the documented schema, and has not been tried on a filled official delivery.</source>
    <translation>Legge uno studio di microzonazione precedente, senza modificarlo, e ne ricava i layer richiesti dallo studio completo e le zone.

Metodo: le tabelle di una consegna possono essere CdI_Tabelle in SQLite, CSV o Access; per Access serve la libreria Python access-parser. Ogni indagine con strati di Vs diventa un sito con profilo di Vs; quelle lineari, nel punto medio. Un’indagine prende l’ID del suo sito, o il proprio se il sito ne ha più d’una dello stesso tipo. Una frequenza vuota è importata come 0, nessun picco. Stab e Instab diventano un solo layer. Da una consegna scritta da Microzona viene recuperato, dal file che la accompagna, anche ciò per cui lo standard non ha un campo.

Unità: quelle dello standard: QC e FS in MPa, Vs in m/s, profondità in m. I valori incompatibili con queste unità generano un avviso.

Limiti: lo standard non prevede la profondità della falda per una prova CPT, a meno che la fornisca un’altra indagine dello stesso sito, e molti studi non archiviano le letture. Il parametro U non viene importato. L’algoritmo segue lo schema documentato e non è stato provato su una consegna ufficiale compilata.</translation></message>
  <message><location filename="../processing_provider/imports/importtable.py"/>
    <source>Reads sites, velocity layers, H/V stations or SPT from a text file or a workbook, as the other algorithms take them. Columns that it does not know are kept.

Method: the header is found by its names, in Italian or English, under any title. Layers may be given by thickness, by top and bottom, or by one depth, which is their top if it starts from 0 and else their bottom. Without a column of site names, or titles such as MASW 2, each sheet, or the file, is one site. An SPT's N may be given as its three increments. Blocks printed side by side are one survey if they go on from one another, and several if each has a title or starts from the top. The kind of survey becomes its SRAI code, in survey. A word that is neither yes nor no is taken as no, with a note.

Units: from the header, in brackets or on a row of their own. Where it states none, m, m/s and Hz are taken, and the log says so. Coordinates may be in degrees, minutes and seconds.

Limits: a profile with a fault is left out whole, since without one layer its Vs30 would be wrong. An SPT refusal written as text has no n_spt, and refusal 1. The blows of a dynamic probe, such as a DPSH, are not N SPT: they go to the field blows, and only the table's own "Nspt equivalente" becomes n_spt, marked as estimated. A file may have 100 MB and 1,500,000 rows.</source>
    <translation>Legge siti, strati di Vs, stazioni H/V o prove SPT da un file di testo o da un foglio di calcolo, nella forma richiesta dagli altri algoritmi. Le colonne non riconosciute vengono conservate.

Metodo: l’intestazione è individuata dai nomi delle colonne, in italiano o in inglese, anche sotto un titolo. Gli strati possono essere dati per spessore, per tetto e letto, o con una sola profondità, che è il tetto se parte da 0 e altrimenti il letto. Senza una colonna con i nomi dei siti, o titoli come MASW 2, ogni foglio, o l’intero file, è un sito. Il valore N di una prova SPT può essere dato con i suoi tre tratti. I blocchi stampati affiancati sono una sola indagine se proseguono l’uno nell’altro, e più indagini se ciascuno ha un titolo o riparte dall’alto. Il tipo di indagine diventa il suo codice SRAI, in survey. Una parola che non è né affermativa né negativa vale come negativa, con una nota.

Unità: dall’intestazione, tra parentesi o su una riga a parte. Dove mancano si assumono m, m/s e Hz, e il log lo segnala. Le coordinate possono essere in gradi, primi e secondi.

Limiti: un profilo con un errore è escluso per intero, perché senza uno strato la sua Vs30 sarebbe sbagliata. Un rifiuto SPT scritto come testo non ha n_spt e ha refusal 1. I colpi di una prova penetrometrica dinamica continua, come la DPSH, non sono N SPT: vanno nel campo blows, e solo la colonna «Nspt equivalente» della tabella diventa n_spt, segnato come stimato. Un file può arrivare a 100 MB e 1.500.000 righe.</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>Takes MOPS that you have reshaped, split, merged, recoded or drawn afresh, and gives them velocities, f0 and factors from the surveys. No vertex moves, and your codes and other fields stay. The output goes wherever that of "MOPS with amplification factors" goes.

Method: a zone is all the polygons with one code or name. It takes the factors of its stations' mean, raised to cover each station that close neighbours do not outvote. A zone without a station takes the commonest factors that kriging gives it, and its notes say so; with a stable code, it takes 1. A named zone, or a polygon with a station and no code, gets the next free code. The log and the notes say which factors changed.

Your own factors: type them in, and set a field named keep to 1. They then stay, for the whole zone, and n_above counts the stations that exceed them.

Instability: the worse of your type in tipo_i and of the liquefaction zones holds, and its last four digits follow the zone. Where those zones are worse on a part of a polygon, that part is cut out and gets their code, with a note. Without the liquefaction zones, a polygon's own index counts for the whole of it.

Units: m, m/s and Hz, whatever the CRS.

Limits: overlaps are reported but not mended. Level 3 factors are removed, since the verticals may now lie in other zones: run "Level 3 factors onto the MOPS" again.</source>
    <translation>Prende le MOPS ridisegnate, divise, unite, ricodificate o tracciate da zero dal geologo, e assegna loro velocità, f0 e fattori in base alle indagini. Nessun vertice si sposta; i codici e gli altri campi restano. Il risultato si usa ovunque si usi quello di "MOPS con fattori di amplificazione".

Metodo: una zona è l’insieme dei poligoni con lo stesso codice o nome. Assume i fattori della media delle sue stazioni, aumentati fino a coprire ogni stazione non contraddetta dalla maggioranza delle vicine. Una zona senza stazioni assume i fattori più frequenti tra quelli che le dà il kriging, e le note lo segnalano; con un codice di zona stabile assume 1. Una zona con un nome, o un poligono con una stazione e senza codice, riceve il primo codice libero. Il log e le note dicono quali fattori sono cambiati.

Fattori propri: digitarli, e impostare a 1 un campo di nome keep. In tal caso restano, per tutta la zona, e n_above conta le stazioni che li superano.

Instabilità: vale il peggiore tra il tipo indicato in tipo_i e le zone di liquefazione, e le sue ultime quattro cifre seguono la zona. Dove quelle zone sono peggiori su una parte di un poligono, quella parte è ritagliata e ne assume il codice, con una nota. Senza le zone di liquefazione, l’indice di un poligono vale per tutto il poligono.

Unità: m, m/s e Hz, qualunque sia il SR.

Limiti: le sovrapposizioni sono segnalate ma non corrette. I fattori di livello 3 sono rimossi, perché le verticali possono ora ricadere in altre zone: rieseguire "Fattori di livello 3 nelle MOPS".</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Makes a raster from a field of points, with its standard error and the root mean square error of cross-validation, CV_RMSE.

Method: an exponential variogram with a nugget is fitted to the pairs that each point makes with its nearest neighbours, then scaled so that the errors of cross-validation are as large as it predicts. With fewer than 30 points, mostly equal values or no spatial structure, a nugget would flatten the map: it is left out, the surface passes through each point, and the log says so. Coincident points take their mean. The error of inverse distance comes from the same variogram.

Units: those of the field; the cell size and distances are in metres, whatever the CRS. With the logarithm, the surface is the median in the field's units, while the error and CV_RMSE are in natural logarithms: 0.05 is about 5 %.

Limits: no anisotropy, trend or barriers. An estimate stays within the range of its neighbours. Ground far from every point has no value.</source>
    <translation>Produce un raster da un campo di un layer di punti, con il suo errore standard e l’errore quadratico medio della validazione incrociata, CV_RMSE.

Metodo: un variogramma esponenziale con effetto pepita è adattato alle coppie che ogni punto forma con i più vicini, poi scalato perché gli errori della validazione incrociata siano grandi quanto quelli che prevede. Con meno di 30 punti, valori per lo più uguali o nessuna struttura spaziale, l’effetto pepita appiattirebbe la carta: viene omesso, la superficie passa per ogni punto e il log lo segnala. Dei punti coincidenti si usa la media. L’errore dell’inverso della distanza deriva dallo stesso variogramma.

Unità: quelle del campo; lato della cella e distanze sono in metri, qualunque sia il SR. Con il logaritmo, la superficie è la mediana nelle unità del campo, mentre l’errore e CV_RMSE sono in logaritmi naturali: 0,05 è circa il 5 %.

Limiti: nessuna anisotropia, deriva o barriera. La stima resta nell’intervallo dei valori vicini. Il terreno lontano da ogni punto non ha valore.</translation></message>
  <message><location filename="../processing_provider/maps/liquefactionmap.py"/>
    <source>Maps the liquefaction index as a raster and as zones of its five classes, and says which ground the soundings clear. On request, it maps the probability that the index exceeds 5.

Method: ordinary kriging with no nugget, so the surface passes through each sounding, and is never negative. Patches under the least area join their most similar neighbour, but a sounding never ends in a class below its own unless most of its close neighbours contradict it; n_above counts those. A zone's lpi is its mean.

Clearing: cleared is 1 only where the chance of an index over 2 is under 10 %, and that of one over 5 is under 5 %. It takes three soundings at least. One that is short or mechanical clears nothing unless its lpi_max is 2 or less, and the ground nearest to one whose check failed is not cleared. Other ground with an index of 2 or less is a zone of attention, in the MOPS and in the local effects. These rules are ours.

Check: each sounding over 2 is left out in turn. MISSES counts those whose ground the others would have cleared, and the log names them.

Units: the cell size and distances are in metres, whatever the CRS; the probability goes from 0 to 1.

Limits: kriging knows nothing of buried channels between the soundings. Soundings that stop above 20 m enter the index with their lower bound, and the probability is empty around those that cannot rule out an index over 5. Ground far from every sounding is not assessed, and has an empty class.</source>
    <translation>Rappresenta l’indice di potenziale liquefazione come raster e come zone delle sue cinque classi, e indica dove le prove escludono la liquefazione. A richiesta, rappresenta la probabilità che l’indice superi 5.

Metodo: kriging ordinario senza effetto pepita, per cui la superficie passa per ogni prova, e non è mai negativa. Le aree sotto la superficie minima sono unite alla vicina più simile, ma una prova non finisce mai in una classe inferiore alla propria, a meno che la maggioranza delle prove vicine la contraddica; n_above conta questi casi. Il campo lpi di una zona è la sua media.

Esclusione: cleared vale 1 solo dove la probabilità di un indice maggiore di 2 è inferiore al 10 %, e quella di un indice maggiore di 5 è inferiore al 5 %. Servono almeno tre prove. Una prova corta o con punta meccanica non esclude nulla, a meno che il suo lpi_max sia 2 o meno, e la liquefazione non è esclusa nel terreno più vicino a una prova la cui verifica non è riuscita. Il resto del terreno con indice di 2 o meno è zona di attenzione, nelle MOPS e negli effetti locali. Queste regole sono scelte di Microzona.

Controllo: ogni prova con indice maggiore di 2 è tolta a turno. MISSES conta quelle nel cui punto le altre avrebbero escluso la liquefazione, e il log le elenca.

Unità: lato della cella e distanze sono in metri, qualunque sia il SR; la probabilità va da 0 a 1.

Limiti: il kriging non conosce i paleoalvei sepolti tra una prova e l’altra. Le prove che si fermano prima di 20 m entrano nell’indice con il loro valore per difetto, e la probabilità è vuota attorno a quelle che non possono escludere un indice maggiore di 5. Il terreno lontano da ogni prova non è valutato e ha la classe vuota.</translation></message>
  <message><location filename="../processing_provider/maps/localeffects.py"/>
    <source>Draws the "aree suscettibili di effetti locali": the level of further study that each piece of ground calls for, with the reason in words, in English and in Italian.

Method: level 3 for a liquefaction index over 2, a zone of attention for liquefaction, a settlement over 10 cm, a landslide or another instability in the MOPS. Level 2 for 2 m or more of soft clay in the top 20 m, a slope over 15°, or any factor over 1.04. Level 1 otherwise. Soft clay and settlement are kriged through the cones, and so is the index where they know more than the MOPS. A slope is a relief over 30 m high, as "Topography from a DEM" finds it. Built-up areas are marked in built_up, and keep their level.

Disagreements: where polygons of the MOPS overlap, or a code, an index and the cones disagree, the worse holds and the log says so.

Units: m, cm and degrees.

Limits: the thresholds are ours, not a regulation's. Where the surveys do not suffice to clear the ground, the level is empty; where only some checks could be made, partial is 1 and the reason says which were not. Without a DEM, slopes are not considered.</source>
    <translation>Delimita le aree suscettibili di effetti locali, con il livello di approfondimento richiesto da ogni porzione di territorio e il motivo per esteso, in inglese e in italiano.

Metodo: livello 3 per indice di liquefazione maggiore di 2, zona di attenzione per liquefazione, cedimento maggiore di 10 cm, frana o altra instabilità nelle MOPS. Livello 2 per almeno 2 m di argille tenere nei primi 20 m, pendio di oltre 15° o un qualsiasi fattore maggiore di 1,04. Altrimenti livello 1. Argille tenere e cedimenti sono interpolati con kriging dalle prove CPT, e così l’indice dove esse dicono più delle MOPS. Un pendio è un rilievo più alto di 30 m, come lo individua "Topografia da DEM". Le aree urbanizzate sono indicate in built_up e mantengono il loro livello.

Discordanze: dove i poligoni delle MOPS si sovrappongono, o un codice, un indice e le prove non concordano, vale il dato peggiore e il log lo segnala.

Unità: m, cm e gradi.

Limiti: le soglie sono scelte di Microzona, non valori di norma. Dove le indagini non bastano a escludere effetti, il livello è vuoto; dove sono state possibili solo alcune verifiche, partial vale 1 e il motivo dice quali mancano. Senza DEM i pendii non sono considerati.</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>Draws the microzones of homogeneous seismic behaviour, with their SRAI codes and factors. They cover the study area with no gap or overlap.

Method: ln Vs30 (or ln H and ln VsH, for a table by thickness) and ln f0 are kriged through the stations, and ground with the same factors and class of f0 is one zone. Patches under the least area join their most similar neighbour. A station never ends in a zone with lower factors than its own, unless most of its close neighbours contradict it: n_above counts those, and the log names them. Under the linear rule, factors are rounded up to 0.1.

Geological map: its boundaries hold. Polygons with one name and one lithology are one unit, which takes the factors of its stations' mean, raised to cover each station, and the commonest class of f0. A unit without a station is not assessed, nor is a cover whose stations are all on rock. Where units overlap, a cover holds over rock, and otherwise the worse one.

Rock: a stable zone needs stations with at most 3 m of cover, or the Vs30 of rock in a unit mapped as rock. That Vs30 alone gives no factors, since a thin soft cover has it too. With CPT_SITES, a patch of rock in which a cone went deeper than 3 m is not assessed.

Table: sites that already have factors keep their table and rule. If those came from a file, give it in TABLE_FILE.

Estimated velocities: a site marked in the field estimated is left out if a measured profile is within 500 m, or in its geological unit. n_estim counts those that a polygon rests on.

Instability: an index over 2 gives 3052, and over 15 gives 3053. A lower one on ground that the soundings do not clear gives the zone of attention 3050, except on outcropping rock. A landslide gives 30AM, and with any of those 3070. Where polygons overlap, the worse holds.

Units: m, m², m/s and Hz, whatever the CRS.

Limits: the method of zoning is ours, and a geologist must review its result. Ground far from every station is not assessed, and has an empty code. Ground outside the table has a code but no factors. Peaks outside 0.2-20 Hz, or marked unreliable, are not used. The built-in tables are superseded editions.</source>
    <translation>Delimita le microzone omogenee in prospettiva sismica, con i codici SRAI e i fattori di amplificazione. Coprono l’area di studio senza vuoti né sovrapposizioni.

Metodo: ln Vs30 (o ln H e ln VsH, per una tabella per spessore) e ln f0 sono interpolati con kriging dalle stazioni, e il terreno con uguali fattori e classe di f0 forma una zona. Le aree sotto la superficie minima sono unite alla vicina più simile. Una stazione non finisce mai in una zona con fattori inferiori ai propri, a meno che la maggioranza delle stazioni vicine la contraddica: n_above conta questi casi e il log li elenca. Con l’interpolazione lineare, i fattori sono arrotondati per eccesso a 0,1.

Carta geologica: i suoi limiti sono mantenuti. I poligoni con lo stesso nome e la stessa litologia sono una sola unità, che assume i fattori della media delle sue stazioni, aumentati fino a coprire ogni stazione, e la classe di f0 più frequente. Un’unità senza stazioni non è valutata, e neppure una copertura le cui stazioni sono tutte su roccia. Dove le unità si sovrappongono, una copertura prevale sulla roccia, e altrimenti vale la peggiore.

Roccia: una zona stabile richiede stazioni con al più 3 m di copertura, o la Vs30 della roccia in un’unità cartografata come roccia. Quella Vs30 da sola non dà fattori, perché si ha anche con una sottile copertura soffice. Con CPT_SITES, un’area di roccia in cui una prova è scesa oltre 3 m non è valutata.

Tabella: i siti che hanno già i fattori mantengono la loro tabella e la loro regola. Se provengono da un file, fornirlo in TABLE_FILE.

Velocità stimate: un sito contrassegnato nel campo estimated è escluso se c’è un profilo misurato entro 500 m, o nella stessa unità geologica. n_estim conta quelli su cui si basa un poligono.

Instabilità: un indice maggiore di 2 dà 3052, e maggiore di 15 dà 3053. Un indice minore, dove le prove non escludono la liquefazione, dà la zona di attenzione 3050, salvo che su roccia affiorante. Una frana dà 30AM, e insieme a una di quelle 3070. Dove i poligoni si sovrappongono, vale il peggiore.

Unità: m, m², m/s e Hz, qualunque sia il SR.

Limiti: il metodo di zonazione è proprio di Microzona, e il risultato va rivisto da un geologo. Il terreno lontano da ogni stazione non è valutato e ha il codice vuoto. Il terreno fuori tabella ha un codice ma non i fattori. I picchi fuori da 0,2-20 Hz, o indicati come non affidabili, non sono usati. Le tabelle incluse sono edizioni superate.</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>Proposes places for new surveys, the most useful first. Give the velocity sites for the zones, the soundings with their index for liquefaction, or the H/V stations for f0.

Method: the logarithm of the value is kriged, which gives each place its chance of being in the wrong class. The first survey goes where it takes away most variance from the ground around it, each place counting by that chance and by its weight. Each next one counts on those before it. Ground that no survey reaches has no class, and counts as an even chance, so it is served early.

Where: anywhere in the study area, or at the places that you give, such as public land. Without a study area, those places are also the ground that counts.

Units: doubt_pct is today's chance of a wrong class at the place, and is empty where that is not known. gain_pct ranks the places: it is the share of the weighted doubt that each takes on, not a promise.

Limits: the weights are ours. It knows nothing of geology, access or cost, and with under 30 surveys its errors are only indicative. Run it again when the first results are in.</source>
    <translation>Propone l’ubicazione di nuove indagini, a partire dalla più utile. Fornire i siti con profilo di Vs per le zone, le prove con il loro indice per la liquefazione, o le stazioni H/V per f0.

Metodo: il logaritmo del valore è interpolato con kriging, che dà a ogni punto la probabilità di essere nella classe errata. La prima indagine va dove riduce di più la varianza del terreno circostante, contando ogni punto secondo quella probabilità e il suo peso. Ogni indagine successiva tiene conto delle precedenti. Il terreno non raggiunto da alcuna indagine non ha classe e conta come una probabilità su due, per cui è servito tra i primi.

Dove: ovunque nell’area di studio, o nei punti forniti, per esempio le aree pubbliche. Senza area di studio, quei punti sono anche il terreno che conta.

Unità: doubt_pct è la probabilità attuale di classe errata nel punto, ed è vuoto dove non è nota. gain_pct ordina i punti: è la quota dell’incertezza pesata di cui ciascuno si fa carico, non una promessa.

Limiti: i pesi sono scelte di Microzona. L’algoritmo non conosce geologia, accessibilità né costi, e con meno di 30 indagini i suoi errori sono solo indicativi. Rieseguirlo quando arrivano i primi risultati.</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>Gives each H/V station the thickness of the cover that resonates (cover_m) and the numbers of storeys of the buildings that would resonate with it (storey_min to storey_max), and maps both. For the depth, give one of: a velocity, boreholes, or a law that you know. With none, only the storeys are given.

Method: with a velocity, H = Vs/4f0. With boreholes, H = a·f0^b is fitted by least squares on the logarithms; each borehole takes the f0 of its nearest station, and cover_low to cover_high holds nine new boreholes in ten. A building resonates near 10 Hz over its number of storeys, and is at risk within 25 % of f0, which is our default. The maps krige the logarithm through the stations. Ground nearest to a station without a peak has no depth, and 0 storeys. Where stations at one place disagree, a peak outranks a flat curve, and two peaks give no point to the law.

Units: Hz, m and m/s.

Limits: one cover over one stiff contact, in level layers. Vs is the mean down to that contact, which in a deep cover is well above Vs30. The storeys are a screening, and no check of any building. A peak that is unreliable, or outside 0.2-20 Hz, gets a status.</source>
    <translation>Assegna a ogni stazione H/V lo spessore della copertura risonante (cover_m) e il numero di piani degli edifici che entrerebbero in risonanza con essa (da storey_min a storey_max), e ne produce le carte. Per la profondità, fornire a scelta una velocità, dei sondaggi o una legge nota. In mancanza, si ottengono solo i piani.

Metodo: con una velocità, H = Vs/4f0. Con i sondaggi, H = a·f0^b è tarata ai minimi quadrati sui logaritmi; ogni sondaggio prende la f0 della stazione più vicina, e l’intervallo da cover_low a cover_high contiene nove nuovi sondaggi su dieci. Un edificio risuona a circa 10 Hz diviso il numero dei piani, ed è a rischio entro il 25 % da f0, valore predefinito di Microzona. Le carte interpolano con kriging il logaritmo tra le stazioni. Il terreno la cui stazione più vicina è senza picco non ha profondità e ha 0 piani. Dove stazioni nello stesso punto non concordano, un picco prevale su una curva piatta, e due picchi non danno alcun punto alla legge.

Unità: Hz, m e m/s.

Limiti: una sola copertura su un solo contrasto di rigidezza, a strati orizzontali. Vs è la media fino a quel contatto, che in una copertura profonda è ben maggiore di Vs30. Il numero di piani è una valutazione preliminare, non la verifica di un edificio. Un picco non affidabile, o fuori da 0,2-20 Hz, è segnalato nello stato.</translation></message>
  <message><location filename="../processing_provider/maps/settlementmap.py"/>
    <source>Maps the settlement after the shock, as a raster and as zones of five classes.

Method: that of the map of the liquefaction index, so a cone never ends in a class below its own unless its close neighbours outvote it. It maps total_cm or, in a layer without that field, sett_cm. The classes are ours.

Units: cm. The cell size and distances are in metres, whatever the CRS.

Limits: free, level ground: the load of a building, and sand that boils out, add to it. A cone that stops at 18 m or less gives a lower bound: the zones of 10 cm or less that are nearest to it have at_least set to 1. Ground far from every cone is not assessed.</source>
    <translation>Rappresenta il cedimento post-sismico, come raster e come zone di cinque classi.

Metodo: quello della carta dell’indice di liquefazione, per cui una prova non finisce mai in una classe inferiore alla propria, a meno che la maggioranza delle prove vicine la contraddica. Usa total_cm o, in un layer senza quel campo, sett_cm. Le classi sono scelte di Microzona.

Unità: cm. Lato della cella e distanze sono in metri, qualunque sia il SR.

Limiti: campo libero e terreno pianeggiante: il carico di un edificio e la fuoriuscita di sabbia aumentano il cedimento. Una prova che si ferma a 18 m o prima dà un valore per difetto: le zone fino a 10 cm più vicine ad essa hanno at_least pari a 1. Il terreno lontano da ogni prova non è valutato.</translation></message>
  <message><location filename="../processing_provider/maps/studyarea.py"/>
    <source>Gives the maps of a study one outline, so that they all cover the same ground.

Method: your own area, if you give one, dissolved and made valid. Otherwise the convex hull of the velocity sites and the cones, with a margin that follows their spacing. A survey far from all the others is named in the log, and does not stretch the hull: it gets an island of its own or, if it is too far for one map, is left out.

Units: the result is in a CRS in metres.

Limits: a hull is no municipal boundary. For a plan, give the real one.</source>
    <translation>Dà alle carte di uno studio un unico perimetro, perché coprano tutte lo stesso territorio.

Metodo: l’area fornita, se c’è, dissolta e resa valida. Altrimenti l’inviluppo convesso dei siti con profilo di Vs e delle prove CPT, con un margine proporzionato alla loro spaziatura. Un’indagine lontana da tutte le altre è indicata nel log e non allarga l’inviluppo: riceve un’isola propria o, se è troppo lontana per una sola carta, è esclusa.

Unità: il risultato è in un SR in metri.

Limiti: un inviluppo non è un confine comunale. Per un piano urbanistico, fornire quello vero.</translation></message>
  <message><location filename="../processing_provider/maps/topography.py"/>
    <source>Gives the slope, the height of the relief, the category T1 to T4 and ST, as rasters and at the sites. The field st goes into "Seismic action of NTC 2018".

Method: each cell's relief runs from the foot to the top of the ground that is steeper than 15° on average. Up to 30 m of height it is T1, so a road cut or a bank is no slope. A higher one is T2, or a ridge if the ground also falls away behind a narrow crest: T3 up to 30° of mean inclination, and T4 above. ST falls in a straight line from the top to 1 at the foot. The slope raster is that of a plane fitted over LENGTH, and decides no category by itself.

Units: elevations in m, in any CRS; angles in degrees. The category's raster holds 1 to 4.

Limits: the code describes the categories in words; this way to measure them is ours, and a geologist must review it. A hill counts as a ridge. Give a DEM of the bare ground that reaches the valleys and crests around the sites: a relief that meets the edge of the data is noted, and has no category if it is steep but not yet 30 m high.</source>
    <translation>Calcola l’acclività, l’altezza del rilievo, la categoria da T1 a T4 e ST, come raster e nei siti. Il campo st va usato in "Azione sismica NTC 2018".

Metodo: il rilievo di ogni cella va dal piede alla sommità del versante con inclinazione media maggiore di 15°. Fino a 30 m di altezza è T1, per cui una trincea stradale o un argine non sono pendii. Uno più alto è T2, oppure una cresta se il terreno scende anche dietro una sommità stretta: T3 fino a 30° di inclinazione media, T4 oltre. ST decresce linearmente dalla sommità fino a 1 al piede. Il raster dell’acclività è quello di un piano adattato sulla lunghezza LENGTH, e da solo non determina la categoria.

Unità: quote in m, in qualsiasi SR; angoli in gradi. Il raster della categoria contiene valori da 1 a 4.

Limiti: la norma descrive le categorie a parole; questo modo di misurarle è proprio di Microzona e va rivisto da un geologo. Un colle conta come cresta. Fornire un DEM del suolo nudo che arrivi alle valli e ai crinali intorno ai siti: un rilievo che tocca il bordo dei dati è segnalato, e non ha categoria se è ripido ma non ancora alto 30 m.</translation></message>
  <message><location filename="../processing_provider/maps/watertable.py"/>
    <source>Maps the depth to water, and gives it to the soundings that have none of their own. Those get gwt_est = 1, the standard error gwt_err_m, and a note that the later steps keep. A measured depth is never changed.

Method: ordinary kriging with no nugget, through the wells and the soundings that have a measured depth. An estimate of an earlier run counts as no measurement. A sounding far from every measurement is left empty. Where measurements at one place disagree, the map takes the shallowest.

Units: m below the ground, positive downward; not the level above the sea.

Limits: the depth is interpolated, so it suits level ground: between a valley and a terrace it means little. Give the shallow aquifer only, and readings of one season, the wettest if you can.</source>
    <translation>Produce la carta della profondità della falda e la assegna alle prove che non ne hanno una propria. Queste ricevono gwt_est = 1, l’errore standard gwt_err_m e una nota che i passaggi successivi conservano. Una profondità misurata non viene mai modificata.

Metodo: kriging ordinario senza effetto pepita, dai pozzi e dalle prove con profondità misurata. La stima di un’esecuzione precedente non conta come misura. Una prova lontana da ogni misura resta vuota. Dove misure nello stesso punto non concordano, la carta assume la meno profonda.

Unità: m dal piano campagna, positivi verso il basso; non la quota sul livello del mare.

Limiti: si interpola la soggiacenza, per cui il metodo è adatto alla pianura: tra un fondovalle e un terrazzo ha poco significato. Fornire solo l’acquifero superficiale e misure di una sola stagione, se possibile la più umida.</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Puts the results of "Site response" on the map. A zone with verticals gets their mean factors in fa_pga, fa_si1 and the others, and the table's values move to tab_pga, tab_si1 and so on. A zone without keeps the table's. Give the output to "Map sheets": each factor gets a sheet, which shows both values and their source.

Method: a zone is all the polygons with one code, also where they lie apart or can liquefy. Its factors and its spectrum are arithmetic means over its verticals, and the spectrum is then regularised to the code's shape. A vertical in two zones that overlap may raise the factors of each, but not lower them, and on the ground that they share each factor is the higher. Run again on its own output, it starts afresh from the table's values.

Stable zones: one with a vertical whose factor is over 1.04 gets the next free amplifying code, and keeps it.

Landslides: each polygon of a landslide takes its own verticals, which do not count for the zone around it. One without any keeps the table's factors, raised where those of its zone, or of another piece of it, are higher. A landslide that is drawn over a zone is cut out of it. The field resp_zone names the spectrum of each polygon.

Flags: a zone is marked flagged, screening, soft_base, off_target, f0_misfit or poor_set if any of its verticals is, or any that raised its factors, and the sheets hatch it. The log names the zones whose factors fall below the table's.

Units: s and g.

Limits: whether the verticals stand for the whole zone is for the geologist to say. Sites on ground that has no zone code, and is no landslide, are left out.</source>
    <translation>Riporta in carta i risultati di "Risposta sismica locale". Una zona con verticali riceve i loro fattori medi in fa_pga, fa_si1 e negli altri campi, e i valori tabellari passano in tab_pga, tab_si1 e così via. Una zona senza verticali mantiene quelli tabellari. Passare il risultato a "Tavole cartografiche": ogni fattore ha una tavola, che mostra entrambi i valori e la loro fonte.

Metodo: una zona è l’insieme dei poligoni con lo stesso codice, anche se separati o liquefacibili. I suoi fattori e il suo spettro sono medie aritmetiche sulle verticali; lo spettro è poi regolarizzato nella forma di norma. Una verticale in due zone sovrapposte può aumentare i fattori di ciascuna, ma non ridurli, e sul terreno che hanno in comune ogni fattore è il maggiore. Rieseguito sul proprio risultato, l’algoritmo riparte dai valori tabellari.

Zone stabili: una che ha una verticale con un fattore maggiore di 1,04 riceve il primo codice libero di zona di amplificazione, e lo mantiene.

Frane: ogni poligono di frana usa le proprie verticali, che non contano per la zona circostante. Uno che non ne ha mantiene i fattori tabellari, aumentati dove quelli della sua zona, o di un’altra sua parte, sono maggiori. Una frana disegnata sopra una zona ne viene ritagliata. Il campo resp_zone dà il nome allo spettro di ogni poligono.

Segnalazioni: una zona è contrassegnata flagged, screening, soft_base, off_target, f0_misfit o poor_set se lo è una delle sue verticali, o una di quelle che ne hanno aumentato i fattori, e le tavole la tratteggiano. Il log elenca le zone con fattori inferiori a quelli tabellari.

Unità: s e g.

Limiti: spetta al geologo dire se le verticali rappresentano l’intera zona. I siti su terreno senza codice di zona, e che non è una frana, sono esclusi.</translation></message>
  <message><location filename="../processing_provider/sites/amplification.py"/>
    <source>Gives each site FA_PGA, FA_SI1 (Housner intensity over 0.1-0.5 s), FA_SI2 (0.5-1.0 s) and any other factor that the table has.

Method: the regulation does not say how to read between cells, so the rule is a choice of ours. Nearest takes the nearest cell, and on a tie the larger factor. Linear interpolates. Cautious takes the largest of the cells around.

Your own table: a CSV or workbook with the columns factor, h_m (only in a table by thickness), vs_ms and value; or with a column for each factor; or the grids as the regulation prints them, each under its factor's name.

Units: m and m/s. The factors are ratios.

Limits: more than half a step outside the table, or on an empty cell, a site gets a status and no factor. The built-in tables are superseded editions of Emilia-Romagna's, and the Appennino ones have only a few cells: for a study to be handed in, give the table in force. Pianura 2 is for a substrate deeper than 100 m. A Vs30 of 800 m/s or more gets no factor without h_m, since a thin soft cover on rock has such a Vs30 too.</source>
    <translation>Assegna a ogni sito FA_PGA, FA_SI1 (intensità di Housner tra 0,1 e 0,5 s), FA_SI2 (0,5-1,0 s) e ogni altro fattore presente nella tabella.

Metodo: la norma non dice come leggere tra una cella e l’altra, per cui la regola è una scelta di Microzona. "Cella più vicina" prende la cella più vicina e, a parità, il fattore maggiore. "Lineare" interpola. "Cautelativa" prende il massimo delle celle vicine.

Tabella propria: un CSV o un foglio di calcolo con le colonne factor, h_m (solo nelle tabelle per spessore), vs_ms e value; oppure con una colonna per fattore; oppure gli abachi come li stampa la norma, ciascuno sotto il nome del suo fattore.

Unità: m e m/s. I fattori sono rapporti.

Limiti: oltre mezzo passo fuori dalla tabella, o su una cella vuota, il sito non ha fattori e lo stato ne dà il motivo. Le tabelle incluse sono edizioni superate di quelle dell’Emilia-Romagna, e quelle dell’Appennino hanno solo poche celle: per uno studio da consegnare, fornire la tabella vigente. Pianura 2 vale per un substrato più profondo di 100 m. Una Vs30 di 800 m/s o più non ha fattori senza h_m, perché anche una sottile copertura soffice su roccia ha una tale Vs30.</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Gives velocity layers where no profile was measured. Both outputs go into "Vs30 and subsoil category", and carry estimated = 1, which the later steps keep. In the MOPS a measured profile outranks them.

Method: for cones, Robertson 2009 from qt and Ic, and on request Mayne and Rix 1995 in clay. For SPT, Ohta and Goto 1978 from N, the depth, the age and the soil's description. A site with both takes its cone. The layers keep the travel time of the tests in them.

Units: depth in m, qc in MPa, fs in kPa, Vs in m/s.

Limits: these are correlations for uncemented soil, not measurements: check them against a measured profile nearby. They never find the bedrock: Vs is held to 50-750 m/s. Below the last test nothing is known, and Vs30 extends the last layer. A site under 10 m deep gets a status; that limit is ours.</source>
    <translation>Stima gli strati di Vs dove non è stato misurato un profilo. Entrambi i risultati vanno usati in "Vs30 e categoria di sottosuolo" e riportano estimated = 1, che i passaggi successivi conservano. Nelle MOPS un profilo misurato prevale su di essi.

Metodo: per le prove CPT, Robertson 2009 da qt e Ic e, a richiesta, Mayne e Rix 1995 nelle argille. Per le prove SPT, Ohta e Goto 1978 da N, profondità, età e descrizione del terreno. Un sito che ha entrambe usa la prova CPT. Gli strati conservano il tempo di percorrenza delle misure che contengono.

Unità: profondità in m, qc in MPa, fs in kPa, Vs in m/s.

Limiti: sono correlazioni per terreni non cementati, non misure: confrontarle con un profilo misurato nelle vicinanze. Non individuano mai il substrato sismico: Vs è limitata a 50-750 m/s. Sotto l’ultima misura non si sa nulla, e Vs30 prolunga l’ultimo strato. Un sito profondo meno di 10 m è segnalato nello stato; questo limite è una scelta di Microzona.</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>Turns a folder of noise recordings into stations with f0, ready for the MOPS and the study. It reads miniSEED 2 and 3, SAC, SEG-2, SESAME SAF, CityShark, MiniShark, Tromino's text and three plain columns, also zipped, and the finished curves of Geopsy and Grilla. Plain columns need SAMPLE_RATE if they have no times, and VERTICAL if they have no names. On request it gives the curves, each criterion with its value and threshold, and a page of plots for each station.

Method: each window is detrended and tapered; its horizontals are averaged, smoothed, and divided by its smoothed vertical. Windows with transients (STA/LTA) or an outlying peak (Cox et al. 2020) are rejected. f0 is the lowest peak in the band that is over 2 and stands out by a fifth of its height, and f1 the highest such peak above it. A low rise that is small, one-sided, passing, or rides on wind gives way to a clear peak above it, and is kept in the notes. These rules are ours. f0 is 0 where there is no peak.

Criteria: sesame has a digit for each of the nine, 1 where it is met. reliable needs the first three, and clear five of the last six. A peak that is narrow in all three spectra is probably man-made: it is f0 only for want of another, and is then not reliable.

Sites: a recording takes the position and the fields of the row of SITES that has its name. There, fmin_hz and fmax_hz give a station its own band, and f0_set_hz its f0. The output has these fields, so you can fill them in and give it back as SITES. Without a row, the position is the header's. Where one file holds several sites, give each its start and end, as 10:30 or 01/03/2024 10:30. They are on the recording's clock, which in miniSEED is UTC, unless you add the time zone, as 10:30+01:00.

Units: Hz and s. Spectra are in the recording's own unit, times s.

Limits: the three components must have one response, which is not removed. Under the sensor's own frequency, and in wind, the curve means little: look at the pages. The height of a peak is no amplification factor.</source>
    <translation>Trasforma una cartella di registrazioni di rumore sismico in stazioni con f0, pronte per le MOPS e per lo studio. Legge miniSEED 2 e 3, SAC, SEG-2, SESAME SAF, CityShark, MiniShark, il testo del Tromino e tre semplici colonne, anche in zip, e le curve già elaborate di Geopsy e Grilla. Le semplici colonne richiedono SAMPLE_RATE se non hanno i tempi, e VERTICAL se non hanno nomi. A richiesta fornisce le curve, ogni criterio con valore e soglia, e una pagina di grafici per stazione.

Metodo: ogni finestra è privata della deriva e rastremata; le componenti orizzontali sono mediate, lisciate e divise per la verticale lisciata. Le finestre con transienti (STA/LTA) o con un picco anomalo (Cox et al. 2020) sono scartate. f0 è il picco a frequenza più bassa, nella banda, che supera 2 ed emerge per un quinto della sua altezza; f1 è il più alto di tali picchi a frequenza maggiore. Un rialzo a bassa frequenza che è piccolo, direzionale, passeggero o dovuto al vento cede il posto a un picco chiaro a frequenza maggiore, e resta nelle note. Queste regole sono scelte di Microzona. f0 vale 0 dove non c’è picco.

Criteri: sesame ha una cifra per ciascuno dei nove, 1 se è soddisfatto. reliable richiede i primi tre, clear cinque degli ultimi sei. Un picco stretto in tutti e tre gli spettri è probabilmente di origine antropica: diventa f0 solo in mancanza di altri, e in tal caso non è affidabile.

Siti: una registrazione prende la posizione e i campi della riga di SITES che ha il suo nome. Lì, fmin_hz e fmax_hz danno a una stazione una banda propria, e f0_set_hz la sua f0. Il risultato ha questi campi, che si possono compilare per poi riusarlo come SITES. Senza una riga, la posizione è quella dell’intestazione. Se un file contiene più siti, indicare per ciascuno l’inizio e la fine (start, end), come 10:30 o 01/03/2024 10:30. Valgono secondo l’orologio della registrazione, che nel miniSEED è in UTC, a meno di aggiungere il fuso, come 10:30+01:00.

Unità: Hz e s. Gli spettri sono nell’unità della registrazione, per s.

Limiti: le tre componenti devono avere la stessa risposta strumentale, che non viene rimossa. Sotto la frequenza propria del sensore, e con vento, la curva ha poco significato: esaminare le pagine. L’ampiezza di un picco non è un fattore di amplificazione.</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>Gives each sounding the liquefaction potential index in Iwasaki's form (lpi) and in Sonmez's, its class (0 to 4, with breaks at 0, 2, 5 and 15), the thickness of soft clay, the settlement and the severity number LSN. On request, it gives every term at every depth, and a page of plots for each sounding.

Method: Boulanger and Idriss 2014, or Robertson and Wride 1998. Unit weights come from the cone (Robertson and Cabal 2010), and the water is hydrostatic. Soil with Ic of 2.6 or more does not liquefy; it is soft where cu = (qt - σv)/Nkt is 70 kPa or less. Nkt 15 is our default.

Exclusions: under NTC 2018 a site with amax below 0.1 g, or water deeper than 15 m, gets an index of 0 and the reason, and clean sand with qc1N over 180 is left out. The rules of DAL 112/2007, off by default, exclude a magnitude below 5 and, under 0.15 g, readings whose measured fines, plasticity or (N1)60 allow it.

Settlement: sett_cm and lsn are those of the saturated sand, by Zhang et al. 2002. dry_cm needs (N1)60, and clay_cm the plasticity index and the void ratio, as fields of the readings or as one value for all. total_cm adds up those that were computed. All are of the top 20 m, on free ground.

What clears the ground: lpi_max is the highest index that the sounding cannot rule out, and only a value of 2 or less clears it. It equals lpi for a whole electric cone to 20 m. Untested saturated ground counts as the loosest sand, down to 20 m or to the depth of the substrate in the sites' field h_m. A mechanical cone counts with 60 % of its friction where that is worse, and with 25 % more on its index. These rules are ours.

How sure is the class: give a range for the water, amax or the magnitude. Each sounding then gets lpi_low and lpi_high, and unsure is 1 where they are in different classes. lpi_max is then at least lpi_high.

Units: depth in m, qc in MPa, fs and u2 in kPa, amax in g. amax is at the surface: ag times FA_PGA. Give amax and the magnitude as a number or as a field.

Limits: level ground. A sounding that stops above 20 m, or has a gap, gives a lower bound, and says so. A mechanical cone understates the index. A magnitude below 5.25, or 5.5 for Robertson and Wride, is raised to that, with a note. The grading bands of NTC 2018 need samples, and are not applied.</source>
    <translation>Calcola per ogni prova penetrometrica statica l’indice di potenziale liquefazione nella forma di Iwasaki (lpi) e in quella di Sonmez, la sua classe (da 0 a 4, con limiti a 0, 2, 5 e 15), lo spessore delle argille tenere, il cedimento e l’indice di severità LSN. A richiesta fornisce ogni termine a ogni profondità e una pagina di grafici per prova.

Metodo: Boulanger e Idriss 2014, oppure Robertson e Wride 1998. I pesi di volume derivano dalla prova (Robertson e Cabal 2010) e la falda è idrostatica. Il terreno con Ic di 2,6 o più non è liquefacibile; è tenero dove cu = (qt - σv)/Nkt è di 70 kPa o meno. Nkt 15 è il valore predefinito di Microzona.

Esclusioni: secondo le NTC 2018 un sito con amax minore di 0,1 g, o falda più profonda di 15 m, riceve indice 0 e il motivo, e le sabbie pulite con qc1N maggiore di 180 sono escluse. Le regole della DAL 112/2007, normalmente disattivate, escludono una magnitudo minore di 5 e, sotto 0,15 g, le letture per cui lo consentono i valori misurati di frazione fine, plasticità o (N1)60.

Cedimenti: sett_cm e lsn sono quelli delle sabbie sature, secondo Zhang et al. 2002. dry_cm richiede (N1)60, e clay_cm l’indice di plasticità e l’indice dei vuoti, come campi delle letture o come valore unico. total_cm somma quelli calcolati. Tutti si riferiscono ai primi 20 m, in campo libero.

Esclusione della liquefazione: lpi_max è l’indice massimo che la prova non può escludere, e solo un valore di 2 o meno la esclude. È uguale a lpi per una prova completa con punta elettrica fino a 20 m. Il terreno saturo non indagato è considerato sabbia molto sciolta, fino a 20 m o alla profondità del substrato nel campo h_m dei siti. Per la punta meccanica si assume il 60 % dell’attrito dove è più gravoso, e il 25 % in più sull’indice. Queste regole sono scelte di Microzona.

Incertezza della classe: indicare un intervallo per la falda, per amax o per la magnitudo. Ogni prova riceve allora lpi_low e lpi_high, e unsure vale 1 dove cadono in classi diverse. lpi_max è allora almeno lpi_high.

Unità: profondità in m, qc in MPa, fs e u2 in kPa, amax in g. amax è in superficie: ag per FA_PGA. Indicare amax e magnitudo come numero o come campo.

Limiti: terreno pianeggiante. Una prova che si ferma prima di 20 m, o che ha una lacuna, dà un valore per difetto e lo segnala. La punta meccanica sottostima l’indice. Una magnitudo minore di 5,25, o di 5,5 per Robertson e Wride, è portata a quel valore, con una nota. I fusi granulometrici delle NTC 2018 richiedono campioni e non sono applicati.</translation></message>
  <message><location filename="../processing_provider/sites/liquefactionspt.py"/>
    <source>Gives each borehole the liquefaction index and its class, ready for "Map of the liquefaction index". On request, it gives every term at every test, a page of plots for each borehole, and a low and a high index within ranges.

Method: Boulanger and Idriss 2014. N is corrected for energy, rod length, stress and fines. A test stands for the ground halfway to its neighbours, but for no more than 1.5 m each way, which is our limit.

The soil: a blow count cannot tell clay from sand, so give each test a description such as "argilla limosa" or "CL", or its plasticity index and fines content. Clay, peat and refusals do not liquefy. Plasticity clears only a fine-grained soil, and where description, fines, plasticity and blows disagree the worse holds. Unknown soil is taken as sand, and soil with no fines content as clean; the notes say where that counts.

What clears the ground: lpi_max is the highest index that the borehole cannot rule out, and only a value of 2 or less clears it. Saturated ground below the last test, or far from any, counts as the loosest sand, down to 20 m or to the depth of the substrate in the sites' field h_m.

Exclusions: as for cones. Under NTC 2018, clean sand with (N1)60 over 30 is left out.

Units: depth in m, N in blows for 30 cm, fines and energy in per cent, amax in g at the surface.

Limits: level ground. Gravel raises N, and so hides loose sand. Thin layers between the tests are missed: tested_pct says how much ground was tested. A magnitude below 5.25 is raised to that, with a note. It gives no settlement.</source>
    <translation>Calcola per ogni sondaggio l’indice di potenziale liquefazione e la sua classe, pronti per "Carta dell’indice di liquefazione". A richiesta fornisce ogni termine per ogni prova, una pagina di grafici per sondaggio, e un indice minimo e uno massimo entro intervalli di incertezza.

Metodo: Boulanger e Idriss 2014. N è corretto per energia, lunghezza delle aste, tensione e frazione fine. Una prova rappresenta il terreno fino a metà distanza dalle vicine, ma per non più di 1,5 m per lato, limite scelto da Microzona.

Terreno: il numero di colpi non distingue l’argilla dalla sabbia, per cui va data a ogni prova una descrizione come "argilla limosa" o "CL", o l’indice di plasticità con la frazione fine. Argilla, torba e prove a rifiuto non sono liquefacibili. La plasticità esclude solo un terreno a grana fine, e dove descrizione, frazione fine, plasticità e colpi non concordano vale il dato peggiore. Il terreno ignoto è considerato sabbia, e quello senza frazione fine è considerato pulito; le note dicono dove questo conta.

Esclusione della liquefazione: lpi_max è l’indice massimo che il sondaggio non può escludere, e solo un valore di 2 o meno la esclude. Il terreno saturo sotto l’ultima prova, o lontano da ogni prova, è considerato sabbia molto sciolta, fino a 20 m o alla profondità del substrato nel campo h_m dei siti.

Esclusioni: come per le prove CPT. Secondo le NTC 2018, le sabbie pulite con (N1)60 maggiore di 30 sono escluse.

Unità: profondità in m, N in colpi per 30 cm, frazione fine ed energia in percentuale, amax in g in superficie.

Limiti: terreno pianeggiante. La ghiaia aumenta N e nasconde così le sabbie sciolte. Gli strati sottili tra una prova e l’altra sfuggono: tested_pct dice quanto terreno è stato indagato. Una magnitudo minore di 5,25 è portata a quel valore, con una nota. Non calcola cedimenti.</translation></message>
  <message><location filename="../processing_provider/sites/liquefactionvs.py"/>
    <source>Gives each velocity profile the liquefaction index and its class, ready for "Map of the liquefaction index". On request, it gives every term at every depth, a page of plots for each site, and a low and a high index within ranges.

Method: Andrus and Stokoe 2000, on slices of 0.1 m. Soil with Vs1 of 215 m/s or more does not liquefy; with fines, that limit falls to 200 m/s.

The soil: a velocity cannot tell clay from sand, so give each layer a description such as "argilla limosa" or "CL", or its plasticity index and fines content. Plasticity clears only a fine-grained soil, and where they disagree the worse holds. Unknown soil is taken as sand, which in a plain of soft clay greatly overstates the index; soil with no fines content is taken as clean. The notes say where that counts.

What clears the ground: lpi_max is the highest index that the profile cannot rule out, and only a value of 2 or less clears it. Saturated ground below the profile, or whose velocity is only estimated, counts as the loosest sand, down to 20 m or to the depth of the substrate in the sites' field h_m.

Exclusions: those of a whole site, as for cones.

Units: m and m/s, fines in per cent, amax in g at the surface. List each site's layers from the top down.

Limits: level ground, and young uncemented soil. A profile from surface waves averages out thin loose layers, so prefer a cone where there is one. A magnitude below 5.5 is raised to that, with a note. It gives no settlement.</source>
    <translation>Calcola per ogni profilo di Vs l’indice di potenziale liquefazione e la sua classe, pronti per "Carta dell’indice di liquefazione". A richiesta fornisce ogni termine a ogni profondità, una pagina di grafici per sito, e un indice minimo e uno massimo entro intervalli di incertezza.

Metodo: Andrus e Stokoe 2000, su intervalli di 0,1 m. Il terreno con Vs1 di 215 m/s o più non è liquefacibile; con la frazione fine il limite scende fino a 200 m/s.

Terreno: la velocità non distingue l’argilla dalla sabbia, per cui va data a ogni strato una descrizione come "argilla limosa" o "CL", o l’indice di plasticità con la frazione fine. La plasticità esclude solo un terreno a grana fine, e dove i dati non concordano vale il peggiore. Il terreno ignoto è considerato sabbia, il che in una pianura di argille tenere sovrastima molto l’indice; quello senza frazione fine è considerato pulito. Le note dicono dove questo conta.

Esclusione della liquefazione: lpi_max è l’indice massimo che il profilo non può escludere, e solo un valore di 2 o meno la esclude. Il terreno saturo sotto il profilo, o la cui velocità è solo stimata, è considerato sabbia molto sciolta, fino a 20 m o alla profondità del substrato nel campo h_m dei siti.

Esclusioni: quelle dell’intero sito, come per le prove CPT.

Unità: m e m/s, frazione fine in percentuale, amax in g in superficie. Elencare gli strati di ogni sito dall’alto verso il basso.

Limiti: terreno pianeggiante, depositi recenti e non cementati. Un profilo da onde di superficie media gli strati sciolti sottili: dove c’è una prova CPT, è da preferire. Una magnitudo minore di 5,5 è portata a quel valore, con una nota. Non calcola cedimenti.</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Gives each site the return period, ag, F0 and Tc*; Ss, Cc and ST; amax, kh and kv; the seismic zone; and the four nodes that were used. On request, it gives the horizontal and vertical spectra as a table and as plots.

The grid: it is the ministry's file spettri2008, as a workbook, CSV or text. Give it once, and the provider's settings remember it. A site outside every complete cell gets a status. For Sardinia and the small islands give ISLAND_AG, ISLAND_F0 and ISLAND_TCSTAR from Tabella 2 of the same annex; they need no grid.

Method: the nodes are weighted by 1/distance, in ED50, and return periods are interpolated in logarithms. For the category of each site, choose the field subsoil of "Vs30 and subsoil category"; for its ST, the field st of "Topography from a DEM". A topographic category alone gives the ST of the crest. Design spectra take 1/q for η, and stay at 0.2 ag or more. With a ZS9 layer, a site also gets its zone and mw_max.

Emilia-Romagna: this reference is the region's normalised spectrum times a_refg, on rock and for 475 years. The code's coefficients are then left out.

Units: g, seconds and years. Damping is in per cent.

Limits: the reference period VN·CU is 35 years at least, and return periods are held to 30-2475 years. kh and kv are those of natural slopes. The table of βs is for SLV, and ends at an ag of 0.4 g: beyond it they are empty. At SLO and SLD, and for a return period under 332 years, βs is 1, the cautious end of the code's range. The seismic zone follows from ag at 475 years; the zone in law is the one that the Region gave the municipality.</source>
    <translation>Calcola per ogni sito il periodo di ritorno, ag, F0 e Tc*; Ss, Cc e ST; amax, kh e kv; la zona sismica; e indica i quattro nodi usati. A richiesta fornisce gli spettri orizzontali e verticali, in tabella e in grafico.

Reticolo: è il file ministeriale spettri2008, come foglio di calcolo, CSV o testo. Basta indicarlo una volta: le impostazioni del plugin lo ricordano. Un sito esterno a ogni maglia completa è segnalato nello stato. Per la Sardegna e le isole minori indicare ISLAND_AG, ISLAND_F0 e ISLAND_TCSTAR dalla Tabella 2 dello stesso allegato; non richiedono il reticolo.

Metodo: i nodi sono pesati con 1/distanza, in ED50, e i periodi di ritorno sono interpolati sui logaritmi. Per la categoria di ogni sito, scegliere il campo subsoil di "Vs30 e categoria di sottosuolo"; per ST, il campo st di "Topografia da DEM". La sola categoria topografica dà il valore di ST in sommità. Gli spettri di progetto usano 1/q al posto di η e non scendono sotto 0,2 ag. Con un layer ZS9, il sito riceve anche la sua zona e mw_max.

Emilia-Romagna: questo riferimento è lo spettro normalizzato regionale moltiplicato per a_refg, su roccia e per 475 anni. In tal caso i coefficienti delle NTC sono omessi.

Unità: g, secondi e anni. Lo smorzamento è in percentuale.

Limiti: il periodo di riferimento VN·CU è di almeno 35 anni, e i periodi di ritorno sono limitati a 30-2475 anni. kh e kv sono quelli dei pendii naturali. La tabella di βs vale per lo SLV e termina a un’ag di 0,4 g: oltre, restano vuoti. Allo SLO e allo SLD, e per un periodo di ritorno minore di 332 anni, βs vale 1, l’estremo cautelativo dell’intervallo di norma. La zona sismica deriva da ag a 475 anni; quella che vale per legge è assegnata al Comune dalla Regione.</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>Gives each site the surface PGA and seven amplification factors, as means over the motions with their standard deviations. On request it gives spectra, transfer functions, strain with depth, each motion's results, and a page of plots. A velocity profile is enough: the notes list every default that was taken.

Shaking: MOTIONS alone are used as recorded. With TARGET, the spectra of ntchazard on subsoil A, the seven records that best fit are chosen and scaled, to a PGA within twice the target's. With SCALE_TO, each is scaled to that PGA, and the target is Emilia-Romagna's spectrum unless you give one. Without records the motions are artificial, and the results are for screening only.

Method: layers are split to a fifth of the wavelength at 25 Hz. Modulus and damping are iterated at 0.65 of the peak strain. Soil takes Darendeli's curves, unless its field curves names yours, linear, vucetic-dobry, seed-idriss, shake-clay, shake-sand or shake-rock. Monte Carlo varies each layer's Vs, thickness and curves.

Flags: flagged is 1 where an analysis did not converge or strain passed 1 %; soft_base where the profile ends under 800 m/s; off_target where the set does not fit its target, or that is not for rock; f0_misfit where the first resonance at small strain is over 20 % from the measured f0; poor_set where there are fewer than three motions, or a record is scaled by more than 5 times. Those two limits are ours.

Units: m, m/s, kN/m³, kPa, s and g. A layer's damping is a fraction; strain and damping in curves are in per cent.

Limits: level ground, vertical shear waves and total stress: no valley, topography or pore pressure. At large strain the method damps short periods too much, so a flagged factor may well be too low.</source>
    <translation>Calcola per ogni sito la PGA in superficie e sette fattori di amplificazione, come medie sugli accelerogrammi con le loro deviazioni standard. A richiesta fornisce spettri, funzioni di trasferimento, deformazione con la profondità, i risultati di ogni accelerogramma e una pagina di grafici. Basta un profilo di Vs: le note elencano ogni valore predefinito adottato.

Scuotimento: gli accelerogrammi di MOTIONS, da soli, sono usati come registrati. Con TARGET, cioè gli spettri di ntchazard su sottosuolo A, si scelgono e si scalano le sette registrazioni più compatibili, a una PGA entro il doppio di quella di riferimento. Con SCALE_TO ognuna è scalata a quella PGA, e lo spettro di riferimento è quello dell’Emilia-Romagna se non se ne fornisce un altro. Senza registrazioni gli accelerogrammi sono artificiali e i risultati valgono solo come valutazione preliminare.

Metodo: gli strati sono suddivisi a un quinto della lunghezza d’onda a 25 Hz. Modulo e smorzamento sono iterati a 0,65 della deformazione massima. I terreni usano le curve di Darendeli, a meno che il campo curves indichi curve proprie, linear, vucetic-dobry, seed-idriss, shake-clay, shake-sand o shake-rock. L’analisi Monte Carlo varia Vs, spessore e curve di ogni strato.

Segnalazioni: flagged vale 1 dove un’analisi non converge o la deformazione supera l’1 %; soft_base dove il profilo termina sotto 800 m/s; off_target dove il gruppo non è compatibile con lo spettro di riferimento, o questo non è su roccia; f0_misfit dove la prima risonanza a piccole deformazioni dista più del 20 % dalla f0 misurata; poor_set dove gli accelerogrammi sono meno di tre, o una registrazione è scalata più di 5 volte. Questi due limiti sono scelte di Microzona.

Unità: m, m/s, kN/m³, kPa, s e g. Lo smorzamento di uno strato è una frazione; nelle curve, deformazione e smorzamento sono in percentuale.

Limiti: terreno pianeggiante, onde di taglio a propagazione verticale e tensioni totali: nessun effetto di valle, topografico o di pressione interstiziale. A grandi deformazioni il metodo smorza troppo i periodi brevi, per cui un fattore segnalato può essere troppo basso.</translation></message>
  <message><location filename="../processing_provider/sites/surfaceamax.py"/>
    <source>Gives each site the peak acceleration at the surface, amax_g, for the liquefaction check.

Method: the reference acceleration on rock times the FA_PGA of the zone that holds the site. Where zones overlap, or on their boundary, the larger factor holds. Where one of them has no factor, the site takes the largest FA_PGA of the table that made the MOPS: if that was a file, give it in TABLE_FILE. The notes say which sites these are. A level 3 factor with a mark of doubt, such as flagged or screening, counts only if it is above the table's. With IN_SOIL, a zone of outcropping rock counts as having no factor, since the sounding shows a cover there. Without AG or AG_FIELD, each site takes its own ag from the hazard grid, at 475 years.

Units: g.

Limits: stratigraphic amplification only, with no topographic factor.</source>
    <translation>Calcola per ogni sito l’accelerazione massima in superficie, amax_g, per la verifica a liquefazione.

Metodo: accelerazione di riferimento su roccia per il FA_PGA della zona che contiene il sito. Dove le zone si sovrappongono, o sul loro confine, vale il fattore maggiore. Dove una di esse non ha fattore, il sito assume il massimo FA_PGA della tabella usata per le MOPS: se era un file, fornirlo in TABLE_FILE. Le note indicano questi siti. Un fattore di livello 3 con una segnalazione di dubbio, come flagged o screening, conta solo se supera quello tabellare. Con IN_SOIL, una zona di roccia affiorante conta come priva di fattore, perché la prova vi mostra una copertura. Senza AG o AG_FIELD, ogni sito prende la propria ag dal reticolo di pericolosità, a 475 anni.

Unità: g.

Limiti: solo amplificazione stratigrafica, senza fattore topografico.</translation></message>
  <message><location filename="../processing_provider/sites/vsfromf0.py"/>
    <source>Gives VsH and Vs30 to H/V stations where a borehole has found the substrate, at the depth h_m. They are marked estimated = 1, and go into "Vs30 and subsoil category" without layers. A station that has a measured Vs30 or VsH keeps it.

Method: one uniform cover resonates at f0 = VsH/4H. Vs30 is VsH where H is 30 m or more; otherwise the rest of the 30 m has the velocity of the substrate.

Units: Hz, m and m/s.

Limits: the peak must come from the contact at H. In a cover much thicker than 30 m the velocity grows with depth, so its mean overstates Vs30, and the notes say so. No peak, an unreliable one, or a cover that would be as fast as the substrate gives a status.</source>
    <translation>Assegna VsH e Vs30 alle stazioni H/V in cui un sondaggio ha raggiunto il substrato, alla profondità h_m. Sono contrassegnate con estimated = 1 e vanno usate, senza strati, in "Vs30 e categoria di sottosuolo". Una stazione con Vs30 o VsH misurata la conserva.

Metodo: una copertura uniforme risuona a f0 = VsH/4H. Vs30 è VsH dove H è di 30 m o più; altrimenti il resto dei 30 m ha la velocità del substrato.

Unità: Hz, m e m/s.

Limiti: il picco deve derivare dal contatto alla profondità H. In una copertura molto più spessa di 30 m la velocità cresce con la profondità, per cui la sua media sovrastima Vs30, e le note lo segnalano. L’assenza di picco, un picco non affidabile o una copertura che risulterebbe veloce quanto il substrato sono segnalati nello stato.</translation></message>
  <message><location filename="../processing_provider/sites/vsprofile.py"/>
    <source>Gives each site Vs30, the depth of the substrate H, VsH, Vs,eq and the subsoil category.

Method: each velocity is a depth over the vertical travel time to it. The substrate is the first layer of 800 m/s or more under which the ground stays nearly as fast, so a crust or a thin lens is not one. Vs,eq is VsH where H is 30 m or less, and Vs30 otherwise. A profile that can be read as B or as E is E. A lower threshold for the substrate changes H and VsH, for the regional tables that know soft substrates; Vs,eq and the category always follow the 800 m/s of NTC 2018.

Units: m and m/s. List each site's layers from the top down, and leave the half-space's thickness empty. A site without layers keeps its own vs30_ms, or h_m and vsh_ms. A line stays a line. Layers or sites marked in the field estimated give a result that is marked too.

Limits: a profile shorter than 30 m is extended with its last layer. That, and a marked velocity inversion, go in the notes. Vs,eq under 100 m/s has no category. A Vs30 alone cannot tell a soft cover on rock from stiffer ground: over 800 m/s it gives E, never A, and a B or a C that could be E is noted. Both are marked in cat_unsure.</source>
    <translation>Calcola per ogni sito Vs30, la profondità del substrato H, VsH, Vs,eq e la categoria di sottosuolo.

Metodo: ogni velocità è una profondità divisa per il tempo di percorrenza verticale. Il substrato è il primo strato di almeno 800 m/s sotto il quale il terreno resta quasi altrettanto veloce, per cui non lo sono una crosta o una lente sottile. Vs,eq è VsH dove H è di 30 m o meno, altrimenti Vs30. Un profilo che può essere letto come B o come E è E. Una soglia più bassa per il substrato cambia H e VsH, per le tabelle regionali che prevedono substrati non rigidi; Vs,eq e la categoria seguono sempre gli 800 m/s delle NTC 2018.

Unità: m e m/s. Elencare gli strati di ogni sito dall’alto verso il basso e lasciare vuoto lo spessore del semispazio. Un sito senza strati conserva i propri vs30_ms, o h_m e vsh_ms. Una linea resta una linea. Strati o siti contrassegnati nel campo estimated danno un risultato anch’esso contrassegnato.

Limiti: un profilo più corto di 30 m è prolungato con il suo ultimo strato. Questo, come una marcata inversione di velocità, è riportato nelle note. Una Vs,eq minore di 100 m/s non ha categoria. La sola Vs30 non distingue una copertura soffice su roccia da un terreno più rigido: oltre 800 m/s dà E, mai A, e una B o una C che potrebbe essere E è annotata. Entrambi i casi sono segnati in cat_unsure.</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>Makes the lines and the table of soils that "Slope stability" takes, ready to edit. Keep the traces: they carry the results back onto the map.

Method: the DEM is read along each line, from its first vertex, and vertices within 5 cm of a straight line are dropped. The water and the bases follow the ground at the depths that you give. There is one unit more than there are depths, since the lowest has no base. Lines without a name are called S1, S2 and so on.

Units: m. The section lines have no CRS: x is the distance along the trace, and y the elevation. All start at 0, so filter the layer by section_id to edit one.

Limits: parallel layers are a first draft, and the soils are left empty. A line that leaves the DEM gets a status in the traces, and no section.</source>
    <translation>Produce le linee e la tabella dei terreni richieste da "Stabilità dei versanti", pronte da modificare. Conservare le tracce: servono a riportare i risultati in carta.

Metodo: il DEM è letto lungo ogni linea, dal primo vertice, e i vertici entro 5 cm da una retta sono eliminati. La falda e le basi delle unità seguono il terreno alle profondità indicate. Le unità sono una più delle profondità, perché la più bassa non ha base. Le linee senza nome sono chiamate S1, S2 e così via.

Unità: m. Le linee delle sezioni non hanno SR: x è la distanza lungo la traccia, y la quota. Partono tutte da 0: per modificarne una, filtrare il layer per section_id.

Limiti: gli strati paralleli sono una prima bozza, e i parametri dei terreni restano vuoti. Una linea che esce dal DEM è segnalata nello stato delle tracce e non produce una sezione.</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>Shows where sections are needed: rasters of FS, of the critical coefficient kc and, given amax and vmax or records, of the displacement.

Soil: it has no default. Give its depth, weight and strength as numbers, or as fields of UNITS. Where a unit lacks a value, or there is no unit, the number holds; without it the ground is not assessed. With no depth to water, the water is at the surface. Where units overlap, a cell takes the worst of their results.

Method: the slope is that of a plane fitted over LENGTH. kv is tried up and down. The displacement is the mean of Newmark's block over the records, scaled to amax, or else from the empirical formula.

Units: m, kN/m³, kPa, degrees, g, m/s and cm. FS stops at 10. Where the ground fails unshaken, kc is 0 and the displacement is written as 9999.

Limits: shallow slides only, under one earthquake for the whole DEM. It is no level 3 analysis, and zones nothing.</source>
    <translation>Mostra dove servono le sezioni, con i raster di FS, del coefficiente sismico critico kc e, dati amax e vmax o degli accelerogrammi, dello spostamento.

Terreno: non ha valori predefiniti. Indicarne profondità, peso e resistenza come numeri o come campi di UNITS. Dove a un’unità manca un valore, o non c’è un’unità, vale il numero; senza di esso il terreno non è valutato. Senza profondità della falda, la falda è al piano campagna. Dove le unità si sovrappongono, una cella assume il peggiore dei loro risultati.

Metodo: l’acclività è quella di un piano adattato sulla lunghezza LENGTH. kv è provato verso l’alto e verso il basso. Lo spostamento è la media del blocco di Newmark sugli accelerogrammi, scalati ad amax, o altrimenti deriva dalla formula empirica.

Unità: m, kN/m³, kPa, gradi, g, m/s e cm. FS è limitato a 10. Dove il terreno è instabile anche senza sisma, kc vale 0 e lo spostamento è scritto come 9999.

Limiti: solo frane superficiali, con un unico terremoto per tutto il DEM. Non è un’analisi di livello 3 e non definisce zone.</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>Gives each section its critical surface, with FS, the critical coefficient kc and the hazard class. With amax and vmax, or with records, it also gives the displacement, the damage class, and a check on the loss of strength.

Lines: each has a section_id and a role: ground, water, or base, with the unit that it closes below. The lowest unit has no base. A line may also be a load, with its load_kpa; a slip surface; or the box of the centres to search. "Cut sections from a DEM" makes them.

Surfaces: the search tries circles, and surfaces that follow the base of each unit. You may instead give CIRCLE, or else the circles around CENTRES, the section's slip lines, or its own centres. Beside slip lines the search still runs. A surface that fails or moves over 15 cm gets a further row, if it is worse than yours or lies on other ground. at_edge is 1 where a lower FS may lie beyond the search.

Shaking: KH, which is 0 for a static analysis; or the output of ntchazard or of siteresponse. kv is tried up and down, and the lower FS counts.

Method: drained, a soil has c' and φ', and is saturated under the water line. Undrained, it has cu and is saturated throughout. The displacement is that of the surface that fails first as kh rises, whose kc is kc_min. It is the mean of Newmark's block over the records, scaled to amax; without records it is from an empirical formula.

Conditions: wherever the soils have c' and φ', the drained FS is also found before the shock (fos_static) and after it (fos_post), each on its own critical surface. The hazard class is the worst of all the conditions. A slope that fails in any is marked unstable, has the worst class of damage, and has no displacement.

Doubt: in_doubt is 1 where the notes give a reason to look again. conclusive is 0 where evidence is missing: an undrained analysis without drained strengths, fewer than three records, or a record scaled by more than 5 times. Those limits are ours; the Circolare advises seven records. It is also 0 where the action may be too weak: that of SLO or SLD, a subsoil category that is unproven or milder than the site's, a site response marked poor_set, screening or flagged, or an acceleration under 80 % of the site's.

Units: m, kN/m³, kPa, degrees, g and m/s. Displacements are in cm.

Limits: two dimensions. A weak layer that is no unit of the section is not found: give it its base, or a slip line. The shock raises no pore pressure, and surcharges have no inertia.</source>
    <translation>Trova per ogni sezione la superficie critica, con FS, il coefficiente sismico critico kc e la classe di pericolosità. Con amax e vmax, o con degli accelerogrammi, calcola anche lo spostamento e la classe di danno, e verifica la perdita di resistenza.

Linee: ognuna ha un section_id e un ruolo (role): ground (terreno), water (falda) o base, con l’unità che chiude inferiormente. L’unità più bassa non ha base. Una linea può essere anche un carico (load), con il suo load_kpa; una superficie di scorrimento (slip); o il riquadro dei centri di ricerca (centres). Le produce "Sezioni da DEM".

Superfici: la ricerca prova cerchi, e superfici che seguono il letto di ogni unità. In alternativa si può indicare CIRCLE, o altrimenti i cerchi con centro in CENTRES, le linee di scorrimento della sezione o i suoi centri. Accanto alle linee di scorrimento la ricerca è comunque eseguita. Una superficie instabile, o che si sposta più di 15 cm, ha una riga in più se è peggiore di quella indicata o interessa un altro tratto. at_edge vale 1 dove un FS minore può trovarsi oltre i limiti della ricerca.

Scuotimento: KH, che vale 0 per l’analisi statica; oppure il risultato di ntchazard o di siteresponse. kv è provato verso l’alto e verso il basso, e conta il FS minore.

Metodo: in condizioni drenate un terreno ha c' e φ', ed è saturo sotto la linea di falda. In condizioni non drenate ha cu ed è tutto saturo. Lo spostamento è quello della superficie che cede per prima al crescere di kh, il cui kc è kc_min. È la media del blocco di Newmark sugli accelerogrammi, scalati ad amax; senza accelerogrammi deriva da una formula empirica.

Condizioni: ovunque i terreni abbiano c' e φ', si calcola anche il FS drenato prima del sisma (fos_static) e dopo (fos_post), ciascuno sulla propria superficie critica. La classe di pericolosità è la peggiore tra tutte le condizioni. Un versante che cede in una di esse è contrassegnato unstable, ha la classe di danno peggiore e non ha spostamento.

Dubbi: in_doubt vale 1 dove le note danno un motivo per rivedere la verifica. conclusive vale 0 dove mancano dati: analisi non drenata senza resistenze drenate, meno di tre registrazioni, o una registrazione scalata più di 5 volte. Questi limiti sono scelte di Microzona; la Circolare consiglia sette registrazioni. Vale 0 anche dove l’azione può essere troppo debole: quella dello SLO o dello SLD, una categoria di sottosuolo non accertata o meno gravosa di quella del sito, una risposta sismica locale contrassegnata poor_set, screening o flagged, o un’accelerazione inferiore all’80 % di quella del sito.

Unità: m, kN/m³, kPa, gradi, g e m/s. Gli spostamenti sono in cm.

Limiti: due dimensioni. Un livello debole che non è un’unità della sezione non viene trovato: assegnargli la sua base, o una linea di scorrimento. Il sisma non genera sovrappressioni interstiziali e i sovraccarichi non hanno inerzia.</translation></message>
  <message><location filename="../processing_provider/slopes/slopezones.py"/>
    <source>Carries the results of "Slope stability" onto the landslides, as SRAI zones with their displacement FRT and its class: up to 15 cm, up to 100, or more. Given the MOPS, it cuts those too; give that output to "Map sheets".

Method: each slip surface is laid along the trace of its section. A landslide in which one lies becomes a zone of susceptibility, 3001, and takes the worst. One that fails with no shaking, before or after the shock, becomes a zone of respect, 3002, and has no FRT. RESPECT_FROM adds one by displacement. Where landslides overlap, or already have a zone, the worse holds. The field landslide keeps each one's 30AM code. These rules are ours.

Doubt: a landslide remains a zone of attention if no section gives it a displacement, or if its displacement is up to 15 cm while a section has no conclusive result or none covers half of its length. in_doubt marks it on the sheets and in the report.

Outside the inventory: where a section fails, or moves over 15 cm, a strip along its surface becomes a zone of attention, 3045, in both outputs. Its width, half of its length, is ours: map that landslide, and run again.

Units: cm.

Limits: a section stands for the whole polygon. The log names the surfaces that lie in no landslide, and the landslides that a section crosses while its surface lies elsewhere, by their field name, nome or id. A rerun never makes a zone milder: for that, give the landslides and the MOPS as they were before level 3.</source>
    <translation>Riporta i risultati di "Stabilità dei versanti" sulle frane, come zone SRAI con lo spostamento FRT e la sua classe: fino a 15 cm, fino a 100, oltre. Se si forniscono le MOPS, ritaglia anche quelle; passare quel risultato a "Tavole cartografiche".

Metodo: ogni superficie di scorrimento è riportata lungo la traccia della sua sezione. Una frana che ne contiene una diventa zona di suscettibilità, 3001, e assume il risultato peggiore. Una frana instabile senza scuotimento, prima o dopo il sisma, diventa zona di rispetto, 3002, e non ha FRT. RESPECT_FROM ne aggiunge una in base allo spostamento. Dove le frane si sovrappongono, o hanno già una zona, vale la peggiore. Il campo landslide conserva il codice 30AM di ciascuna. Queste regole sono scelte di Microzona.

Dubbi: una frana resta zona di attenzione se nessuna sezione le dà uno spostamento, o se il suo spostamento è entro 15 cm mentre una sezione non ha un risultato conclusivo o nessuna copre metà della sua lunghezza. in_doubt la segnala sulle tavole e nella relazione.

Fuori dall’inventario: dove una sezione è instabile, o si sposta più di 15 cm, una fascia lungo la sua superficie diventa zona di attenzione, 3045, in entrambi i risultati. La larghezza, metà della lunghezza, è una scelta di Microzona: perimetrare quella frana e ripetere il calcolo.

Unità: cm.

Limiti: una sezione rappresenta l’intero poligono. Il log elenca le superfici che non ricadono in alcuna frana, e le frane attraversate da una sezione la cui superficie è altrove, con il loro campo name, nome o id. Una nuova esecuzione non rende mai una zona meno gravosa: per questo, fornire le frane e le MOPS com’erano prima del livello 3.</translation></message>
</context>
<context>
  <name>Fields</name>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Site</source>
    <translation>Sito</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Status</source>
    <translation>Stato</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Notes</source>
    <translation>Note</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Vs30 (m/s)</source>
    <translation>Vs30 (m/s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Vs,eq (m/s)</source>
    <translation>Vs,eq (m/s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>VsH (m/s)</source>
    <translation>VsH (m/s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Depth of the substrate H (m)</source>
    <translation>Profondità del substrato H (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The depth of the bedrock could change the category</source>
    <translation>La profondità del substrato potrebbe cambiare la categoria</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Thickness (m)</source>
    <translation>Spessore (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Vs (m/s)</source>
    <translation>Vs (m/s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Vs of the substrate at H (m/s)</source>
    <translation>Vs del substrato alla profondità H (m/s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Estimated, not measured</source>
    <translation>Stimato, non misurato</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>What the velocities are estimated from</source>
    <translation>Origine della stima delle velocità</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>f0 (Hz)</source>
    <translation>f0 (Hz)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Second peak (Hz)</source>
    <translation>Secondo picco (Hz)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Amplitude of the peak</source>
    <translation>Ampiezza del picco</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Reliable curve</source>
    <translation>Curva affidabile</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Clear peak</source>
    <translation>Picco chiaro</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Amplitude of the second peak</source>
    <translation>Ampiezza del secondo picco</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>SESAME criteria met: three of reliability, six of clarity</source>
    <translation>Criteri SESAME soddisfatti: tre di affidabilità, sei di chiarezza</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Standard deviation of the windows' f0 (Hz)</source>
    <translation>Deviazione standard di f0 tra le finestre (Hz)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Peak that is probably man-made (Hz)</source>
    <translation>Picco di probabile origine antropica (Hz)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Windows that show the peak (%)</source>
    <translation>Finestre con il picco (%)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Change of the peak with the direction (%)</source>
    <translation>Variazione del picco con la direzione (%)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Azimuth of the highest peak (°)</source>
    <translation>Azimut del picco più alto (°)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Vertical spectrum at f0, over that beside it</source>
    <translation>Spettro verticale a f0, rispetto alle frequenze vicine</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Window length (s)</source>
    <translation>Lunghezza delle finestre (s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Windows</source>
    <translation>Finestre</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Windows kept</source>
    <translation>Finestre usate</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Files of the recording</source>
    <translation>File della registrazione</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Station, in the file's header</source>
    <translation>Stazione, dall’intestazione del file</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Your lowest frequency (Hz)</source>
    <translation>Frequenza minima scelta (Hz)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Your highest frequency (Hz)</source>
    <translation>Frequenza massima scelta (Hz)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Your f0 (Hz); 0 for no peak</source>
    <translation>f0 scelta (Hz); 0 se non c’è picco</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Frequency (Hz)</source>
    <translation>Frequenza (Hz)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Mean H/V</source>
    <translation>H/V medio</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>H/V at -σ</source>
    <translation>H/V a -σ</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>H/V at +σ</source>
    <translation>H/V a +σ</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Spectrum of the vertical</source>
    <translation>Spettro della componente verticale</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Spectrum of the north, or first horizontal</source>
    <translation>Spettro della componente nord, o prima orizzontale</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Spectrum of the east, or second horizontal</source>
    <translation>Spettro della componente est, o seconda orizzontale</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Criterion</source>
    <translation>Criterio</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Rule</source>
    <translation>Regola</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Value</source>
    <translation>Valore</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Threshold</source>
    <translation>Soglia</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Met</source>
    <translation>Soddisfatto</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Depth of the resonant layer (m)</source>
    <translation>Profondità dello strato risonante (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Depth of the resonant layer, at least (m)</source>
    <translation>Profondità minima dello strato risonante (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Depth of the resonant layer, at most (m)</source>
    <translation>Profondità massima dello strato risonante (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>What the depth follows from</source>
    <translation>Origine della stima della profondità</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Storeys most at risk of double resonance</source>
    <translation>Numero di piani più esposto a doppia risonanza</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Fewest storeys at risk</source>
    <translation>Numero minimo di piani a rischio</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Most storeys at risk</source>
    <translation>Numero massimo di piani a rischio</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA PGA</source>
    <translation>FA PGA</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA SI1 (0.1-0.5 s)</source>
    <translation>FA SI1 (0,1-0,5 s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA SI2 (0.5-1.0 s)</source>
    <translation>FA SI2 (0,5-1,0 s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA SI3 (0.5-1.5 s)</source>
    <translation>FA SI3 (0,5-1,5 s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA 0.1-0.5 s</source>
    <translation>FA 0,1-0,5 s</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA 0.4-0.8 s</source>
    <translation>FA 0,4-0,8 s</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA 0.7-1.1 s</source>
    <translation>FA 0,7-1,1 s</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA PGA, from the table</source>
    <translation>FA PGA, da tabella</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA SI1 (0.1-0.5 s), from the table</source>
    <translation>FA SI1 (0,1-0,5 s), da tabella</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA SI2 (0.5-1.0 s), from the table</source>
    <translation>FA SI2 (0,5-1,0 s), da tabella</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA SI3 (0.5-1.5 s), from the table</source>
    <translation>FA SI3 (0,5-1,5 s), da tabella</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA 0.1-0.5 s, from the table</source>
    <translation>FA 0,1-0,5 s, da tabella</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA 0.4-0.8 s, from the table</source>
    <translation>FA 0,4-0,8 s, da tabella</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA 0.7-1.1 s, from the table</source>
    <translation>FA 0,7-1,1 s, da tabella</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA PGA, standard deviation</source>
    <translation>FA PGA, deviazione standard</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA SI1 (0.1-0.5 s), standard deviation</source>
    <translation>FA SI1 (0,1-0,5 s), deviazione standard</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA SI2 (0.5-1.0 s), standard deviation</source>
    <translation>FA SI2 (0,5-1,0 s), deviazione standard</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA SI3 (0.5-1.5 s), standard deviation</source>
    <translation>FA SI3 (0,5-1,5 s), deviazione standard</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA 0.1-0.5 s, standard deviation</source>
    <translation>FA 0,1-0,5 s, deviazione standard</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA 0.4-0.8 s, standard deviation</source>
    <translation>FA 0,4-0,8 s, deviazione standard</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA 0.7-1.1 s, standard deviation</source>
    <translation>FA 0,7-1,1 s, deviazione standard</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA PGA, 16th percentile</source>
    <translation>FA PGA, 16° percentile</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA SI1 (0.1-0.5 s), 16th percentile</source>
    <translation>FA SI1 (0,1-0,5 s), 16° percentile</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA SI2 (0.5-1.0 s), 16th percentile</source>
    <translation>FA SI2 (0,5-1,0 s), 16° percentile</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA SI3 (0.5-1.5 s), 16th percentile</source>
    <translation>FA SI3 (0,5-1,5 s), 16° percentile</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA 0.1-0.5 s, 16th percentile</source>
    <translation>FA 0,1-0,5 s, 16° percentile</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA 0.4-0.8 s, 16th percentile</source>
    <translation>FA 0,4-0,8 s, 16° percentile</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA 0.7-1.1 s, 16th percentile</source>
    <translation>FA 0,7-1,1 s, 16° percentile</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA PGA, median</source>
    <translation>FA PGA, mediana</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA SI1 (0.1-0.5 s), median</source>
    <translation>FA SI1 (0,1-0,5 s), mediana</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA SI2 (0.5-1.0 s), median</source>
    <translation>FA SI2 (0,5-1,0 s), mediana</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA SI3 (0.5-1.5 s), median</source>
    <translation>FA SI3 (0,5-1,5 s), mediana</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA 0.1-0.5 s, median</source>
    <translation>FA 0,1-0,5 s, mediana</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA 0.4-0.8 s, median</source>
    <translation>FA 0,4-0,8 s, mediana</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA 0.7-1.1 s, median</source>
    <translation>FA 0,7-1,1 s, mediana</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA PGA, 84th percentile</source>
    <translation>FA PGA, 84° percentile</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA SI1 (0.1-0.5 s), 84th percentile</source>
    <translation>FA SI1 (0,1-0,5 s), 84° percentile</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA SI2 (0.5-1.0 s), 84th percentile</source>
    <translation>FA SI2 (0,5-1,0 s), 84° percentile</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA SI3 (0.5-1.5 s), 84th percentile</source>
    <translation>FA SI3 (0,5-1,5 s), 84° percentile</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA 0.1-0.5 s, 84th percentile</source>
    <translation>FA 0,1-0,5 s, 84° percentile</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA 0.4-0.8 s, 84th percentile</source>
    <translation>FA 0,4-0,8 s, 84° percentile</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>FA 0.7-1.1 s, 84th percentile</source>
    <translation>FA 0,7-1,1 s, 84° percentile</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Source of the factors</source>
    <translation>Fonte dei fattori</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>amax at the surface (g)</source>
    <translation>amax in superficie (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Peak acceleration (g)</source>
    <translation>Accelerazione di picco (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Peak acceleration, standard deviation (g)</source>
    <translation>Accelerazione di picco, deviazione standard (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Input on outcrop (g)</source>
    <translation>Moto di ingresso su affioramento (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Peak shear strain (%)</source>
    <translation>Deformazione di taglio massima (%)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Peak shear strain under the worst motion (%)</source>
    <translation>Deformazione di taglio massima con l’accelerogramma più gravoso (%)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Converged</source>
    <translation>Convergenza raggiunta</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Iterations</source>
    <translation>Iterazioni</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Not converged, or strain over 1 %</source>
    <translation>Senza convergenza, o deformazione oltre l’1 %</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Realisations not converged, or with strain over 1 %</source>
    <translation>Realizzazioni senza convergenza, o con deformazione oltre l’1 %</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Screening only: artificial motions</source>
    <translation>Solo valutazione preliminare: accelerogrammi artificiali</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The profile ends in soft ground</source>
    <translation>Il profilo termina in terreno non rigido</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Motions</source>
    <translation>Accelerogrammi</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Motion</source>
    <translation>Accelerogramma</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Scale factor</source>
    <translation>Fattore di scala</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Mean input over the target, lowest</source>
    <translation>Rapporto minimo tra ingresso medio e spettro di riferimento</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Mean input over the target, highest</source>
    <translation>Rapporto massimo tra ingresso medio e spettro di riferimento</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The set fits the target</source>
    <translation>Il gruppo è spettro-compatibile</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The motions do not fit the target, or it is not for rock</source>
    <translation>Accelerogrammi non spettro-compatibili, o spettro di riferimento non su roccia</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Too few motions, or records scaled too far</source>
    <translation>Accelerogrammi troppo pochi, o troppo scalati</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Computed resonance (Hz)</source>
    <translation>Risonanza calcolata (Hz)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Measured f0 (Hz)</source>
    <translation>f0 misurata (Hz)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The resonance is not the measured f0</source>
    <translation>Risonanza diversa da f0 misurata</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Regularised spectrum: amax (g)</source>
    <translation>Spettro regolarizzato: amax (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Regularised spectrum: F0</source>
    <translation>Spettro regolarizzato: F0</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Regularised spectrum: TB (s)</source>
    <translation>Spettro regolarizzato: TB (s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Regularised spectrum: TC (s)</source>
    <translation>Spettro regolarizzato: TC (s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Regularised spectrum: TD (s)</source>
    <translation>Spettro regolarizzato: TD (s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Pseudo-acceleration at the surface, mean (g)</source>
    <translation>Pseudo-accelerazione in superficie, media (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Pseudo-acceleration at the surface, lowest (g)</source>
    <translation>Pseudo-accelerazione in superficie, minima (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Pseudo-acceleration at the surface, highest (g)</source>
    <translation>Pseudo-accelerazione in superficie, massima (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Regularised spectrum (g)</source>
    <translation>Spettro regolarizzato (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Target spectrum (g)</source>
    <translation>Spettro di riferimento (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Absolute acceleration on outcrop, mean (g)</source>
    <translation>Accelerazione assoluta su affioramento, media (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Absolute acceleration at the surface, mean (g)</source>
    <translation>Accelerazione assoluta in superficie, media (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Pseudo-acceleration, 16th percentile (g)</source>
    <translation>Pseudo-accelerazione, 16° percentile (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Pseudo-acceleration, median (g)</source>
    <translation>Pseudo-accelerazione, mediana (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Pseudo-acceleration, 84th percentile (g)</source>
    <translation>Pseudo-accelerazione, 84° percentile (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Transfer function in the earthquake</source>
    <translation>Funzione di trasferimento durante il sisma</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Transfer function at small strain</source>
    <translation>Funzione di trasferimento a piccole deformazioni</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>G/G0</source>
    <translation>G/G0</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Zone</source>
    <translation>Zona</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Verticals in the zone</source>
    <translation>Verticali nella zona</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Names of the verticals</source>
    <translation>Nomi delle verticali</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Zone or landslide that the spectrum is named by</source>
    <translation>Zona o frana che dà il nome allo spettro</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Source of the table's factors</source>
    <translation>Fonte dei fattori tabellari</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Return period (years)</source>
    <translation>Periodo di ritorno (anni)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>ag on rock (g)</source>
    <translation>ag su roccia (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>F0</source>
    <translation>F0</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Tc* (s)</source>
    <translation>Tc* (s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Subsoil category taken</source>
    <translation>Categoria di sottosuolo adottata</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Ss</source>
    <translation>Ss</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Cc</source>
    <translation>Cc</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>ST</source>
    <translation>ST</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>TB (s)</source>
    <translation>TB (s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>TC (s)</source>
    <translation>TC (s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>TD (s)</source>
    <translation>TD (s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Fv</source>
    <translation>Fv</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>βs</source>
    <translation>βs</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>kh</source>
    <translation>kh</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>kv, up or down</source>
    <translation>kv, verso l’alto o verso il basso</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Seismic zone, by ag at 475 years</source>
    <translation>Zona sismica, da ag a 475 anni</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Node 1 of the grid</source>
    <translation>Nodo 1 del reticolo</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Node 2 of the grid</source>
    <translation>Nodo 2 del reticolo</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Node 3 of the grid</source>
    <translation>Nodo 3 del reticolo</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Node 4 of the grid</source>
    <translation>Nodo 4 del reticolo</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>ZS9 zone</source>
    <translation>Zona ZS9</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Largest magnitude of the ZS9 zone</source>
    <translation>Magnitudo massima della zona ZS9</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Period (s)</source>
    <translation>Periodo (s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Elastic spectrum, horizontal (g)</source>
    <translation>Spettro elastico orizzontale (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Elastic spectrum, vertical (g)</source>
    <translation>Spettro elastico verticale (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Design spectrum, horizontal (g)</source>
    <translation>Spettro di progetto orizzontale (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Design spectrum, vertical (g)</source>
    <translation>Spettro di progetto verticale (g)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Mean inclination of the relief (°)</source>
    <translation>Inclinazione media del rilievo (°)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The depth to water is estimated</source>
    <translation>Profondità della falda stimata</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Standard error of the depth to water (m)</source>
    <translation>Errore standard della profondità della falda (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Depth (m)</source>
    <translation>Profondità (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>qc (MPa)</source>
    <translation>qc (MPa)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>fs (kPa)</source>
    <translation>fs (kPa)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Liquefaction index (Iwasaki)</source>
    <translation>Indice di potenziale liquefazione IL (Iwasaki)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Liquefaction index (Sonmez)</source>
    <translation>Indice di potenziale liquefazione IL (Sonmez)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Class of the index (0-4)</source>
    <translation>Classe dell’indice (0-4)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Lowest index within the ranges</source>
    <translation>Indice minimo negli intervalli di incertezza</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Highest index within the ranges</source>
    <translation>Indice massimo negli intervalli di incertezza</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Highest index that the sounding cannot rule out</source>
    <translation>Indice massimo che la prova non può escludere</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The class changes within the ranges</source>
    <translation>La classe cambia negli intervalli di incertezza</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Liquefaction severity number</source>
    <translation>Indice di severità della liquefazione (LSN)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Settlement of saturated sand (cm)</source>
    <translation>Cedimento delle sabbie sature (cm)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Settlement of dry sand (cm)</source>
    <translation>Cedimento delle sabbie asciutte (cm)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Settlement of soft clay (cm)</source>
    <translation>Cedimento delle argille tenere (cm)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Settlement in all (cm)</source>
    <translation>Cedimento totale (cm)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Class of the settlement (0-4)</source>
    <translation>Classe del cedimento (0-4)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Soft clay in the top 20 m (m)</source>
    <translation>Argille tenere nei primi 20 m (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Depth reached (m)</source>
    <translation>Profondità raggiunta (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Saturated ground tested, by its weight in the index (%)</source>
    <translation>Terreno saturo indagato, pesato come nell’indice (%)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>qt (MPa)</source>
    <translation>qt (MPa)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Total vertical stress (kPa)</source>
    <translation>Tensione verticale totale (kPa)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Effective vertical stress (kPa)</source>
    <translation>Tensione verticale efficace (kPa)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Ic</source>
    <translation>Ic</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Soil behaviour zone (2-7)</source>
    <translation>Zona di comportamento del terreno (2-7)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>cu (kPa)</source>
    <translation>cu (kPa)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>qc1Ncs</source>
    <translation>qc1Ncs</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>N60</source>
    <translation>N60</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>(N1)60</source>
    <translation>(N1)60</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>(N1)60cs</source>
    <translation>(N1)60cs</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Vs1 (m/s)</source>
    <translation>Vs1 (m/s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Top of the ground that it stands for (m)</source>
    <translation>Tetto dell’intervallo rappresentato (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Bottom of the ground that it stands for (m)</source>
    <translation>Letto dell’intervallo rappresentato (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>CSR</source>
    <translation>CSR</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>CRR at M 7.5 and 1 atm</source>
    <translation>CRR per M 7,5 e 1 atm</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>MSF</source>
    <translation>MSF</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Kσ</source>
    <translation>Kσ</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>CRR</source>
    <translation>CRR</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Why it cannot liquefy</source>
    <translation>Perché non è liquefacibile</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The soundings rule out an index over 2</source>
    <translation>Le prove escludono un indice maggiore di 2</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>A lower bound, from cones that stop short</source>
    <translation>Valore per difetto, da prove corte</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Share of the index</source>
    <translation>Contributo all’indice</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Pore pressure ratio ru</source>
    <translation>Rapporto di pressione interstiziale ru</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Volumetric strain (%)</source>
    <translation>Deformazione volumetrica (%)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Section</source>
    <translation>Sezione</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>What the line is</source>
    <translation>Ruolo della linea</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Surcharge (kPa)</source>
    <translation>Sovraccarico (kPa)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Length (m)</source>
    <translation>Lunghezza (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Saturated unit weight (kN/m³)</source>
    <translation>Peso di volume saturo (kN/m³)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>c' (kPa)</source>
    <translation>c' (kPa)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>φ' (°)</source>
    <translation>φ' (°)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>It stays drained in an undrained analysis</source>
    <translation>Resta drenata nell’analisi non drenata</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Strength lost once past the threshold of strain (%)</source>
    <translation>Perdita di resistenza oltre la soglia di deformazione (%)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Critical coefficient of this surface</source>
    <translation>Coefficiente sismico critico di questa superficie</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Least critical coefficient of all the surfaces</source>
    <translation>Coefficiente sismico critico minimo tra tutte le superfici</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Centre: distance (m)</source>
    <translation>Centro: distanza (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Centre: elevation (m)</source>
    <translation>Centro: quota (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Radius (m)</source>
    <translation>Raggio (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The surface starts at (m)</source>
    <translation>Inizio della superficie (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The surface ends at (m)</source>
    <translation>Fine della superficie (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The surface of least kc starts at (m)</source>
    <translation>Inizio della superficie di kc minimo (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The surface of least kc ends at (m)</source>
    <translation>Fine della superficie di kc minimo (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>λ, between the slices</source>
    <translation>λ, tra i conci</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Hazard class</source>
    <translation>Classe di pericolosità</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>It fails with no shaking, before or after the shock</source>
    <translation>Instabile senza scuotimento, prima o dopo il sisma</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Displacement by the formula (cm)</source>
    <translation>Spostamento da formula empirica (cm)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Displacement of Newmark's block, mean (cm)</source>
    <translation>Spostamento del blocco di Newmark, medio (cm)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Displacement of Newmark's block, largest (cm)</source>
    <translation>Spostamento del blocco di Newmark, massimo (cm)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Damage class</source>
    <translation>Classe di danno</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Class of the displacement (1-3)</source>
    <translation>Classe dello spostamento (1-3)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Largest cyclic strain on the surface (%)</source>
    <translation>Deformazione ciclica massima sulla superficie (%)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The strain passes the threshold</source>
    <translation>La deformazione supera la soglia</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Drained FS before the shock</source>
    <translation>FS drenato prima del sisma</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Static FS after the shock</source>
    <translation>FS statico post-sismico</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Undrained FS after the shock</source>
    <translation>FS non drenato dopo il sisma</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The critical surface before the shock starts at (m)</source>
    <translation>Inizio della superficie critica prima del sisma (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The critical surface before the shock ends at (m)</source>
    <translation>Fine della superficie critica prima del sisma (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The critical surface after the shock starts at (m)</source>
    <translation>Inizio della superficie critica dopo il sisma (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The critical surface after the shock ends at (m)</source>
    <translation>Fine della superficie critica dopo il sisma (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>vmax at the surface (m/s)</source>
    <translation>vmax in superficie (m/s)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Source of kh</source>
    <translation>Origine di kh</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Surfaces tried</source>
    <translation>Superfici provate</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Surfaces that did not converge</source>
    <translation>Superfici senza convergenza</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The least FS is on the edge of the search</source>
    <translation>FS minimo al margine della ricerca</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The analysis of the slope is in doubt</source>
    <translation>La verifica del versante è in dubbio</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The evidence is enough for the mildest class</source>
    <translation>I dati bastano per la classe meno gravosa</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Zone of the landslide at level 3 (3001 or 3002)</source>
    <translation>Zona della frana al livello 3 (3001 o 3002)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Sections across the landslide</source>
    <translation>Sezioni che attraversano la frana</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Polygon</source>
    <translation>Poligono</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>SRAI zone (Tipo_z)</source>
    <translation>Zona SRAI (Tipo_z)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>SRAI instability (Tipo_i)</source>
    <translation>Instabilità SRAI (Tipo_i)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Geological unit</source>
    <translation>Unità geologica</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Class of f0 (Hz)</source>
    <translation>Classe di f0 (Hz)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>SRAI landslide code</source>
    <translation>Codice SRAI della frana</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Surveys in the polygon</source>
    <translation>Indagini nel poligono</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Surveys with higher values</source>
    <translation>Indagini con valori più alti</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Surveys in the polygon whose velocities are estimated</source>
    <translation>Indagini nel poligono con velocità stimate</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Level of further study</source>
    <translation>Livello di approfondimento</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Existing settlement</source>
    <translation>Insediamento esistente</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>A check had no data</source>
    <translation>Dati mancanti per una verifica</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Reason</source>
    <translation>Motivo, in inglese</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Reason, in Italian</source>
    <translation>Motivo</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Name</source>
    <translation>Nome</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Order of usefulness</source>
    <translation>Ordine di utilità</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Chance of a wrong class today (%)</source>
    <translation>Probabilità attuale di classe errata (%)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Share of the weighted doubt that it takes on (%)</source>
    <translation>Quota dell’incertezza pesata di cui si fa carico (%)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Distance from the nearest survey (m)</source>
    <translation>Distanza dall’indagine più vicina (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Built-up, planned or other ground</source>
    <translation>Territorio urbanizzato, urbanizzabile o altro</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Severity</source>
    <translation>Gravità</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Check</source>
    <translation>Controllo</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Record</source>
    <translation>Record</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Finding, in English</source>
    <translation>Rilievo, in inglese</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Remedy, in English</source>
    <translation>Rimedio, in inglese</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Finding, in Italian</source>
    <translation>Rilievo</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Remedy, in Italian</source>
    <translation>Rimedio</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Kind of cone</source>
    <translation>Tipo di punta</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Area ratio of the cone</source>
    <translation>Rapporto delle aree della punta</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Pre-drilled depth (m)</source>
    <translation>Profondità del preforo (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>u2 (kPa)</source>
    <translation>u2 (kPa)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Soil curves</source>
    <translation>Curve di decadimento e smorzamento</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Plasticity index</source>
    <translation>Indice di plasticità</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Overconsolidation ratio</source>
    <translation>Grado di sovraconsolidazione</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Mean effective stress (kPa)</source>
    <translation>Tensione media efficace (kPa)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Damping, as a fraction</source>
    <translation>Smorzamento, come frazione</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>N SPT</source>
    <translation>N SPT</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Blows of a dynamic probe</source>
    <translation>Colpi della prova penetrometrica dinamica</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Kind of dynamic probe</source>
    <translation>Tipo di penetrometro dinamico</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>The sampler met refusal</source>
    <translation>Prova a rifiuto</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Fines content (%)</source>
    <translation>Frazione fine (%)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>SRAI kind of survey</source>
    <translation>Tipo di indagine SRAI</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>SRAI ID of the survey</source>
    <translation>ID SRAI dell’indagine</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Level of the study</source>
    <translation>Livello dello studio</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>SRAI Ft</source>
    <translation>Ft SRAI</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>SRAI FRT (cm)</source>
    <translation>FRT SRAI (cm)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>SRAI FRR (m)</source>
    <translation>FRR SRAI (m)</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>SRAI DISL</source>
    <translation>DISL SRAI</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>SRAI AMB</source>
    <translation>AMB SRAI</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>File of the spectrum</source>
    <translation>File dello spettro</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>File</source>
    <translation>File</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Format</source>
    <translation>Formato</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Units taken</source>
    <translation>Unità di misura adottate</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Rows taken</source>
    <translation>Righe lette</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Rows dropped</source>
    <translation>Righe scartate</translation></message>
  <message><location filename="../processing_provider/framework/fields.py"/>
    <source>Why rows were dropped</source>
    <translation>Motivo dello scarto delle righe</translation></message>
</context>
<context>
  <name>Messages</name>
  <message><location filename="../cartography/atlas.py"/>
    <source>The layers have nothing to draw. Give the outputs of the other Microzona algorithms.</source>
    <translation>Nei layer non c’è nulla da disegnare. Fornire i risultati degli altri algoritmi di Microzona.</translation></message>
  <message><location filename="../cartography/atlas.py"/>
    <source>Nothing of {table} lies in the area of the map. Check its CRS.</source>
    <translation>Nessun elemento di {table} ricade nell’area della carta. Controllarne il SR.</translation></message>
  <message><location filename="../cartography/atlas.py"/>
    <source>The layer {table} has codes that Microzona does not know, drawn in magenta: {names}. Check them.</source>
    <translation>Il layer {table} ha codici che Microzona non conosce, disegnati in magenta: {names}. Controllarli.</translation></message>
  <message><location filename="../cartography/crs.py"/>
    <source>QGIS cannot take coordinates from {source} to {target}. Give the layers a CRS that is tied to the Earth, such as EPSG:32633.</source>
    <translation>QGIS non sa trasformare le coordinate da {source} a {target}. Assegnare ai layer un SR riferito alla Terra, come EPSG:32633.</translation></message>
  <message><location filename="../cartography/layout.py"/>
    <source>The legend of '{sheet}' does not fit on this paper. Choose a larger PAPER, or a shorter TITLE.</source>
    <translation>La legenda di '{sheet}' non entra in questo foglio. Scegliere un formato maggiore in PAPER, o accorciare TITLE.</translation></message>
  <message><location filename="../cartography/logo.py"/>
    <source>LOGO: {file} cannot be read: {cause}. Check the path.</source>
    <translation>LOGO: {file} non si può leggere: {cause}. Controllare il percorso.</translation></message>
  <message><location filename="../cartography/logo.py"/>
    <source>LOGO: {file} is no picture that can be read. Give a PNG, JPEG or SVG file.</source>
    <translation>LOGO: {file} non è un’immagine leggibile. Fornire un file PNG, JPEG o SVG.</translation></message>
  <message><location filename="../cartography/pictures.py"/>
    <source>{file} cannot be opened as a QGIS project. Make the sheets again.</source>
    <translation>{file} non si apre come progetto QGIS. Rifare le tavole.</translation></message>
  <message><location filename="../cartography/plots/pages.py"/>
    <source>{file} can hold one page, and there are {count}. Name it .pdf.</source>
    <translation>{file} può contenere una sola pagina, e le pagine sono {count}. Usare l’estensione .pdf.</translation></message>
  <message><location filename="../cartography/styles.py"/>
    <source>The style '{style}' cannot draw the kind of geometry that {layer} has. Choose another style or layer.</source>
    <translation>Lo stile '{style}' non può disegnare il tipo di geometria di {layer}. Scegliere un altro stile o un altro layer.</translation></message>
  <message><location filename="../cartography/styles.py"/>
    <source>The style '{style}' needs the field {field}, which {layer} lacks. Choose another style, or rename the field.</source>
    <translation>Lo stile '{style}' richiede il campo {field}, che manca in {layer}. Scegliere un altro stile, o rinominare il campo.</translation></message>
  <message><location filename="../cartography/view.py"/>
    <source>At 1:{scale:.0f} on {paper} each map would take over {most} pages. Raise SCALE, leave it empty for one page, or choose a larger PAPER; the smallest that will do: {larger}.</source>
    <translation>In scala 1:{scale:.0f} su {paper} ogni carta occuperebbe più di {most} pagine. Aumentare SCALE, lasciarla vuota per una sola pagina, o scegliere un formato PAPER più grande; il minimo sufficiente: {larger}.</translation></message>
  <message><location filename="../core/amplification.py"/>
    <source>{source}: some cells have a thickness and some have none. Keep one table a file.</source>
    <translation>{source}: alcune celle hanno uno spessore e altre ne sono prive. Tenere una sola tabella per file.</translation></message>
  <message><location filename="../core/amplification.py"/>
    <source>{source}: {factor} at {vs:g} m/s is given as both {first:g} and {second:g}. Keep one table a file.</source>
    <translation>{source}: {factor} a {vs:g} m/s vale sia {first:g} sia {second:g}. Tenere una sola tabella per file.</translation></message>
  <message><location filename="../core/amplification.py"/>
    <source>{source} has no {factor}. Add that factor to the table.</source>
    <translation>In {source} manca {factor}. Aggiungere questo fattore alla tabella.</translation></message>
  <message><location filename="../core/amplification.py"/>
    <source>The tables of DAL 112/2007 are superseded. Give the edition in force (DGR 476/2021 in Emilia-Romagna) as TABLE_FILE.</source>
    <translation>Le tabelle della DAL 112/2007 sono superate. Fornire l’edizione vigente (in Emilia-Romagna, DGR 476/2021) in TABLE_FILE.</translation></message>
  <message><location filename="../core/amplification.py"/>
    <source>Only a few cells of the Appennino table are built in, from a superseded edition. Give the whole table in force (DGR 476/2021 in Emilia-Romagna) as TABLE_FILE.</source>
    <translation>Della tabella Appennino sono incluse solo poche celle, da un’edizione superata. Fornire l’intera tabella vigente (in Emilia-Romagna, DGR 476/2021) in TABLE_FILE.</translation></message>
  <message><location filename="../core/amplification.py"/>
    <source>DAL 112/2007, Pianura 2 (superseded)</source>
    <translation>DAL 112/2007, Pianura 2 (edizione superata)</translation></message>
  <message><location filename="../core/amplification.py"/>
    <source>DGR 2193/2015, Appennino (partial, superseded)</source>
    <translation>DGR 2193/2015, Appennino (tabella parziale, edizione superata)</translation></message>
  <message><location filename="../core/amplification.py"/>
    <source>DAL 112/2007, Appennino (partial, superseded)</source>
    <translation>DAL 112/2007, Appennino (tabella parziale, edizione superata)</translation></message>
  <message><location filename="../core/amplification.py"/>
    <source>no H: the substrate is not reached, and this table is read by its depth</source>
    <translation>manca H: il substrato non è raggiunto, e questa tabella si legge con la sua profondità</translation></message>
  <message><location filename="../core/amplification.py"/>
    <source>the substrate outcrops, and this table is for a cover</source>
    <translation>il substrato affiora, e questa tabella vale per le coperture</translation></message>
  <message><location filename="../core/amplification.py"/>
    <source>no VsH</source>
    <translation>manca VsH</translation></message>
  <message><location filename="../core/amplification.py"/>
    <source>no Vs30</source>
    <translation>manca Vs30</translation></message>
  <message><location filename="../core/amplification.py"/>
    <source>outside the table: {place}</source>
    <translation>fuori tabella: {place}</translation></message>
  <message><location filename="../core/amplification.py"/>
    <source>the table has an empty cell at {place}</source>
    <translation>la tabella ha una cella vuota per {place}</translation></message>
  <message><location filename="../core/amplification.py"/>
    <source>the table lacks some factors at {place}</source>
    <translation>nella tabella mancano alcuni fattori per {place}</translation></message>
  <message><location filename="../core/amplification.py"/>
    <source>the substrate is at {depth:g} m, but this table is for one deeper than {least:g} m</source>
    <translation>il substrato è a {depth:g} m, ma questa tabella vale per un substrato più profondo di {least:g} m</translation></message>
  <message><location filename="../core/estimated_profiles.py"/>
    <source>a refusal is taken as {blows:g} blows: rock would be much faster</source>
    <translation>il rifiuto è considerato pari a {blows:g} colpi: la roccia sarebbe molto più veloce</translation></message>
  <message><location filename="../core/estimated_profiles.py"/>
    <source>it stops at {depth:g} m, too shallow to speak for the top 30 m (MIN_DEPTH is {least:g})</source>
    <translation>si ferma a {depth:g} m, troppo poco per rappresentare i primi 30 m (MIN_DEPTH è {least:g})</translation></message>
  <message><location filename="../core/estimated_profiles.py"/>
    <source>ground more than {gap:g} m thick has no test, and takes the nearest</source>
    <translation>un intervallo di oltre {gap:g} m è privo di prove e assume la più vicina</translation></message>
  <message><location filename="../core/hvsr/analysis.py"/>
    <source>most windows have transients: the {count} quietest are taken</source>
    <translation>la maggior parte delle finestre ha transienti: si usano le {count} meno disturbate</translation></message>
  <message><location filename="../core/hvsr/analysis.py"/>
    <source>the record lasts only {minutes:.1f} minutes</source>
    <translation>la registrazione dura solo {minutes:.1f} minuti</translation></message>
  <message><location filename="../core/hvsr/analysis.py"/>
    <source>a finished curve does not tell all that the criteria need: those marked ? are open</source>
    <translation>una curva già elaborata non contiene tutto ciò che serve ai criteri: quelli con ? restano indeterminati</translation></message>
  <message><location filename="../core/hvsr/analysis.py"/>
    <source>its curve goes from {low:.3g} to {high:.3g} Hz, which leaves out the band or the f0 asked for</source>
    <translation>la curva va da {low:.3g} a {high:.3g} Hz, e non comprende la banda o la f0 richiesta</translation></message>
  <message><location filename="../core/hvsr/analysis.py"/>
    <source>peaks could be sought only from {low:.3g} to {high:.3g} Hz</source>
    <translation>è stato possibile cercare i picchi solo da {low:.3g} a {high:.3g} Hz</translation></message>
  <message><location filename="../core/hvsr/analysis.py"/>
    <source>channels {used} are used, and not {unused}</source>
    <translation>sono usati i canali {used}, e non {unused}</translation></message>
  <message><location filename="../core/hvsr/analysis.py"/>
    <source>no peak shows, but an accelerometer ({used}) is seldom sensitive enough for ambient noise{hint}. Measure with a seismometer of three components, or set f0_set_hz to 0 if you trust it</source>
    <translation>non compare alcun picco, ma un accelerometro ({used}) è di rado abbastanza sensibile per il rumore ambientale{hint}. Misurare con un velocimetro a tre componenti, oppure porre f0_set_hz a 0 se lo si ritiene attendibile</translation></message>
  <message><location filename="../core/hvsr/analysis.py"/>
    <source>, and {unused} cannot serve alone</source>
    <translation>, e {unused} da solo non basta</translation></message>
  <message><location filename="../core/hvsr/analysis.py"/>
    <source>the sensor is an accelerometer, whose own noise may hide a peak at low frequencies</source>
    <translation>il sensore è un accelerometro, il cui rumore proprio può nascondere un picco a bassa frequenza</translation></message>
  <message><location filename="../core/hvsr/analysis.py"/>
    <source>channels {one} and {other} hold the same signal: export the three components again</source>
    <translation>i canali {one} e {other} contengono lo stesso segnale: esportare di nuovo le tre componenti</translation></message>
  <message><location filename="../core/hvsr/analysis.py"/>
    <source>channel {strong} is {times:.1f} times {weak} over most of the band: check their gains</source>
    <translation>il canale {strong} è {times:.1f} volte {weak} su gran parte della banda: controllarne i guadagni</translation></message>
  <message><location filename="../core/hvsr/analysis.py"/>
    <source>no peak shows, but one would if {channel} were the vertical. Check which is, and give it in the field 'vertical' of SITES; or set f0_set_hz to 0</source>
    <translation>non compare alcun picco, ma comparirebbe se la verticale fosse {channel}. Controllare quale sia e indicarla nel campo 'vertical' di SITES, oppure porre f0_set_hz a 0</translation></message>
  <message><location filename="../core/hvsr/analysis.py"/>
    <source>its windows' length is not told, but any of {least:g} s or more is enough for this f0</source>
    <translation>la lunghezza delle finestre non è indicata, ma per questa f0 bastano finestre di {least:g} s</translation></message>
  <message><location filename="../core/hvsr/channels.py"/>
    <source>its components are sampled at different rates: export them again at one</source>
    <translation>le componenti hanno frequenze di campionamento diverse: esportarle di nuovo con la stessa</translation></message>
  <message><location filename="../core/hvsr/channels.py"/>
    <source>none of its channels ({names}) is named as the vertical: set VERTICAL</source>
    <translation>nessun canale ({names}) ha il nome della componente verticale: impostare VERTICAL</translation></message>
  <message><location filename="../core/hvsr/channels.py"/>
    <source>its channels ({names}) mix a seismometer and an accelerometer: H/V needs three of one sensor</source>
    <translation>i canali ({names}) mescolano un velocimetro e un accelerometro: per H/V ne servono tre dello stesso sensore</translation></message>
  <message><location filename="../core/hvsr/channels.py"/>
    <source>a component is missing: it needs a vertical and two horizontals of one sensor, and has {names}</source>
    <translation>manca una componente: servono una verticale e due orizzontali dello stesso sensore, e ci sono {names}</translation></message>
  <message><location filename="../core/hvsr/recording.py"/>
    <source>its components were not recorded at the same time: check that the files belong together</source>
    <translation>le componenti non sono state registrate nello stesso momento: controllare che i file siano della stessa misura</translation></message>
  <message><location filename="../core/hvsr/remarks.py"/>
    <source>f0 is the user's choice</source>
    <translation>f0 è scelta dall’utente</translation></message>
  <message><location filename="../core/hvsr/remarks.py"/>
    <source>the peak at {frequency:.3g} Hz is probably man-made: it is narrow in all three spectra</source>
    <translation>il picco a {frequency:.3g} Hz è probabilmente di origine antropica: è stretto in tutti e tre gli spettri</translation></message>
  <message><location filename="../core/hvsr/remarks.py"/>
    <source>a narrow line of all three spectra, probably man-made, lies on the peak at {frequency:.3g} Hz</source>
    <translation>una riga stretta presente nei tre spettri, probabilmente antropica, cade sul picco a {frequency:.3g} Hz</translation></message>
  <message><location filename="../core/hvsr/remarks.py"/>
    <source>the rise at {frequency:.3g} Hz, where H/V is {amplitude:.1f}, is not taken for f0: {why}</source>
    <translation>il rialzo a {frequency:.3g} Hz, dove H/V vale {amplitude:.1f}, non è preso come f0: {why}</translation></message>
  <message><location filename="../core/hvsr/remarks.py"/>
    <source>the rise at {frequency:.3g} Hz is within the scatter of the windows, and is not counted</source>
    <translation>il rialzo a {frequency:.3g} Hz rientra nella dispersione delle finestre e non è considerato</translation></message>
  <message><location filename="../core/hvsr/remarks.py"/>
    <source>no peak</source>
    <translation>nessun picco</translation></message>
  <message><location filename="../core/hvsr/remarks.py"/>
    <source>a peak at {frequency:.3g} Hz is outside the band, or at its edge</source>
    <translation>un picco a {frequency:.3g} Hz è fuori dalla banda, o al suo margine</translation></message>
  <message><location filename="../core/hvsr/remarks.py"/>
    <source>H/V reaches {amplitude:.1f}, but at the edge of the band or on a broad rise: look at the curve</source>
    <translation>H/V raggiunge {amplitude:.1f}, ma al margine della banda o su un rialzo ampio: esaminare la curva</translation></message>
  <message><location filename="../core/hvsr/remarks.py"/>
    <source>H/V stays over {ratio:.1f} all the way below f0, as in wind</source>
    <translation>H/V resta sopra {ratio:.1f} a tutte le frequenze sotto f0, come accade con il vento</translation></message>
  <message><location filename="../core/hvsr/remarks.py"/>
    <source>f0 may as well be {other:.3g} Hz, so it is marked not reliable: see the page, and set f0_set_hz</source>
    <translation>f0 potrebbe anche essere {other:.3g} Hz, per cui è indicata come non affidabile: esaminare la pagina e impostare f0_set_hz</translation></message>
  <message><location filename="../core/hvsr/remarks.py"/>
    <source>the peak looks like wind, so it is marked not reliable: measure again on a calm day</source>
    <translation>il picco sembra dovuto al vento, ed è quindi indicato come non affidabile: ripetere la misura in un giorno senza vento</translation></message>
  <message><location filename="../core/hvsr/remarks.py"/>
    <source>that line may have moved f0, so it is marked not reliable: see the page, and set f0_set_hz</source>
    <translation>quella riga può avere spostato f0, che è quindi indicata come non affidabile: esaminare la pagina e impostare f0_set_hz</translation></message>
  <message><location filename="../core/hvsr/remarks.py"/>
    <source>the peak is absent from a part of the record, so it is marked not reliable: if the sensor was moved, give each site its start and end in SITES</source>
    <translation>il picco manca in una parte della registrazione, ed è quindi indicato come non affidabile: se il sensore è stato spostato, indicare in SITES l’inizio e la fine di ogni sito</translation></message>
  <message><location filename="../core/hvsr/remarks.py"/>
    <source>the peak shows in only {share:.0f} % of the windows</source>
    <translation>il picco compare solo nel {share:.0f} % delle finestre</translation></message>
  <message><location filename="../core/hvsr/remarks.py"/>
    <source>the peak changes by {share:.0f} % with the direction</source>
    <translation>il picco varia del {share:.0f} % con la direzione</translation></message>
  <message><location filename="../core/hvsr/resonance.py"/>
    <source>A power law needs {least} boreholes or more that have a depth and an f0, with the highest f0 at least {span:g} times the lowest. There are {count}. Add some, raise PAIR_DISTANCE, or give VS instead.</source>
    <translation>Una legge di potenza richiede almeno {least} sondaggi con profondità e f0, con la f0 massima pari ad almeno {span:g} volte la minima. Ce ne sono {count}. Aggiungerne, aumentare PAIR_DISTANCE, oppure indicare VS.</translation></message>
  <message><location filename="../core/hvsr/resonance.py"/>
    <source>The boreholes give an exponent of {b:.2f}, and a resonant cover has about -1. Check that their depths are those of the contact that resonates, or give VS instead.</source>
    <translation>I sondaggi danno un esponente di {b:.2f}, mentre per una copertura risonante è circa -1. Controllare che le profondità siano quelle del contatto che genera la risonanza, oppure indicare VS.</translation></message>
  <message><location filename="../core/hvsr/rises.py"/>
    <source>it rides on a curve that is raised in one direction, as in wind</source>
    <translation>poggia su una curva sollevata in una sola direzione, come accade con il vento</translation></message>
  <message><location filename="../core/hvsr/rises.py"/>
    <source>it is absent from a part of the record</source>
    <translation>manca in una parte della registrazione</translation></message>
  <message><location filename="../core/hvsr/rises.py"/>
    <source>most windows lack it</source>
    <translation>manca nella maggior parte delle finestre</translation></message>
  <message><location filename="../core/hvsr/rises.py"/>
    <source>it is unclear, and shows mainly in one direction</source>
    <translation>non è chiaro, e compare soprattutto in una direzione</translation></message>
  <message><location filename="../core/hvsr/rises.py"/>
    <source>it is small and unclear</source>
    <translation>è piccolo e poco chiaro</translation></message>
  <message><location filename="../core/hvsr/windows.py"/>
    <source>gaps in the record: {count}; no window spans one</source>
    <translation>interruzioni nella registrazione: {count}; nessuna finestra le attraversa</translation></message>
  <message><location filename="../core/hvsr/windows.py"/>
    <source>one gap lasts {minutes:.0f} minutes: if the sensor was moved, give each site its start and end in SITES, or they are mixed</source>
    <translation>un’interruzione dura {minutes:.0f} minuti: se il sensore è stato spostato, indicare in SITES l’inizio e la fine di ogni sito, altrimenti si mescolano</translation></message>
  <message><location filename="../core/hvsr/windows.py"/>
    <source>channel {channel} is clipped in {share:.0f} % of the windows: measure again with less gain</source>
    <translation>il canale {channel} è saturato nel {share:.0f} % delle finestre: ripetere la misura con un guadagno minore</translation></message>
  <message><location filename="../core/hvsr/windows.py"/>
    <source>channel {channel} is dead: check the sensor and its cable, and measure again</source>
    <translation>il canale {channel} è muto: controllare il sensore e il cavo, e ripetere la misura</translation></message>
  <message><location filename="../core/hvsr/windows.py"/>
    <source>the record is too short: it has {duration:.0f} s, and needs {least:g}. Record for longer</source>
    <translation>la registrazione è troppo breve: dura {duration:.0f} s e ne servono {least:g}. Registrare più a lungo</translation></message>
  <message><location filename="../core/hvsr/windows.py"/>
    <source>the record is too short: it has {count} sound windows of {length:g} s, and needs {needed}. Shorten WINDOW, or record for longer</source>
    <translation>la registrazione è troppo breve: ha {count} finestre valide di {length:g} s e ne servono {needed}. Ridurre WINDOW, o registrare più a lungo</translation></message>
  <message><location filename="../core/hvsr/windows.py"/>
    <source>windows left out because channel {channel} is clipped: {count}</source>
    <translation>finestre escluse perché il canale {channel} è saturato: {count}</translation></message>
  <message><location filename="../core/hvsr/windows.py"/>
    <source>windows left out because channel {channel} has no signal: {count}</source>
    <translation>finestre escluse perché il canale {channel} non ha segnale: {count}</translation></message>
  <message><location filename="../core/interpolation/grid.py"/>
    <source>Cells of {cell:g} m would make {millions:.0f} million cells, and the limit is {limit:.0f} million. Set CELL_SIZE, which is in metres, to {enough:g} or more.</source>
    <translation>Con celle di {cell:g} m si avrebbero {millions:.0f} milioni di celle, e il limite è {limit:.0f} milioni. Impostare CELL_SIZE, che è in metri, a {enough:g} o più.</translation></message>
  <message><location filename="../core/interpolation/grid.py"/>
    <source>No survey lies within {reach:g} m of the study area. Check the CRS of both layers, or raise MAX_DISTANCE.</source>
    <translation>Nessuna indagine ricade entro {reach:g} m dall’area di studio. Controllare il SR dei due layer, o aumentare MAX_DISTANCE.</translation></message>
  <message><location filename="../core/interpolation/grid.py"/>
    <source>The area is too wide for the cells of {fine:g} m that its surveys call for, and has cells of {cell:g} m. For the full detail, map each surveyed part with an AREA of its own.</source>
    <translation>L’area è troppo estesa per le celle di {fine:g} m che le sue indagini richiedono, e ha celle di {cell:g} m. Per il pieno dettaglio, elaborare ogni parte indagata con una propria AREA.</translation></message>
  <message><location filename="../core/interpolation/grid.py"/>
    <source>Cells of {cell:g} m. Ground more than {reach:g} m from a survey is not assessed.</source>
    <translation>Celle di {cell:g} m. Oltre {reach:g} m da un’indagine il terreno non è valutato.</translation></message>
  <message><location filename="../core/interpolation/isolation.py"/>
    <source>Surveys far from all the others: {sites}. Check their coordinates.</source>
    <translation>Indagini lontane da tutte le altre: {sites}. Controllarne le coordinate.</translation></message>
  <message><location filename="../core/interpolation/isolation.py"/>
    <source>Surveys far from all the others, whose ground is not on the map: {sites}. Correct their coordinates or, if these are right, give an AREA that holds them.</source>
    <translation>Indagini lontane da tutte le altre, il cui terreno non è sulla carta: {sites}. Correggerne le coordinate o, se sono giuste, fornire un’AREA che le contenga.</translation></message>
  <message><location filename="../core/interpolation/surface.py"/>
    <source>Points that lie on another point: {count}. Each such place takes the mean of its values.</source>
    <translation>Punti coincidenti con un altro punto: {count}. In ognuna di queste posizioni si usa la media dei valori.</translation></message>
  <message><location filename="../core/interpolation/surface.py"/>
    <source>The points all have the same value: the surface is flat, and its error cannot be estimated.</source>
    <translation>I punti hanno tutti lo stesso valore: la superficie è piatta e il suo errore non è stimabile.</translation></message>
  <message><location filename="../core/interpolation/surface.py"/>
    <source>{count} points are too few for a reliable variogram: the surface passes through each, and its error is only indicative.</source>
    <translation>{count} punti sono troppo pochi per un variogramma affidabile: la superficie passa per ognuno e il suo errore è solo indicativo.</translation></message>
  <message><location filename="../core/interpolation/surface.py"/>
    <source>Most points have one and the same value: the surface passes through each point, to keep the others in sight.</source>
    <translation>La maggior parte dei punti ha lo stesso valore: la superficie passa per ogni punto, perché gli altri restino visibili.</translation></message>
  <message><location filename="../core/interpolation/surface.py"/>
    <source>Near points differ almost as much as far ones: the surface passes through each point, but says little about the ground between them.</source>
    <translation>I punti vicini differiscono quasi quanto quelli lontani: la superficie passa per ogni punto, ma dice poco del terreno tra l’uno e l’altro.</translation></message>
  <message><location filename="../core/liquefaction/analysis.py"/>
    <source>area_ratio is {value:g}: give a fraction from 0 to 1</source>
    <translation>area_ratio vale {value:g}: indicare una frazione da 0 a 1</translation></message>
  <message><location filename="../core/liquefaction/analysis.py"/>
    <source>soil that the cone shows to be sand is taken to liquefy, whatever its plasticity</source>
    <translation>il terreno che la prova indica come sabbia è considerato liquefacibile, qualunque sia la sua plasticità</translation></message>
  <message><location filename="../core/liquefaction/analysis.py"/>
    <source>no readings from {top:g} to {bottom:g} m: that ground is not counted</source>
    <translation>nessuna lettura da {top:g} a {bottom:g} m: quell’intervallo non è conteggiato</translation></message>
  <message><location filename="../core/liquefaction/assessment.py"/>
    <source>no amax</source>
    <translation>manca amax</translation></message>
  <message><location filename="../core/liquefaction/assessment.py"/>
    <source>no magnitude</source>
    <translation>manca la magnitudo</translation></message>
  <message><location filename="../core/liquefaction/assessment.py"/>
    <source>{fault}</source>
    <translation>{fault}</translation></message>
  <message><location filename="../core/liquefaction/assessment.py"/>
    <source>these magnitude factors go from {low:g} to {high:g} only: choose the others</source>
    <translation>questi fattori di scala della magnitudo valgono solo da {low:g} a {high:g}: scegliere gli altri</translation></message>
  <message><location filename="../core/liquefaction/assessment.py"/>
    <source>no water depth: fill in gwt_m, or give WATER_DEPTH</source>
    <translation>manca la profondità della falda: compilare gwt_m, o indicare WATER_DEPTH</translation></message>
  <message><location filename="../core/liquefaction/assessment.py"/>
    <source>gwt_m is negative: give a depth in m, positive downward, and 0 for flooded ground</source>
    <translation>gwt_m è negativo: indicare una profondità in m, positiva verso il basso, e 0 per terreno sommerso</translation></message>
  <message><location filename="../core/liquefaction/assessment.py"/>
    <source>gwt_m is {value:g}: give a depth in m, or leave it empty</source>
    <translation>gwt_m vale {value:g}: indicare una profondità in m, o lasciarlo vuoto</translation></message>
  <message><location filename="../core/liquefaction/assessment.py"/>
    <source>the sounding stops at {depth:g} m, above the water table</source>
    <translation>la prova si ferma a {depth:g} m, sopra la falda</translation></message>
  <message><location filename="../core/liquefaction/assessment.py"/>
    <source>the sounding stops at {depth:g} m, above 20 m: its results are lower bounds</source>
    <translation>la prova si ferma a {depth:g} m, prima di 20 m: i suoi risultati sono per difetto</translation></message>
  <message><location filename="../core/liquefaction/boulanger_idriss.py"/>
    <source>qc1N did not converge</source>
    <translation>il calcolo di qc1N non converge</translation></message>
  <message><location filename="../core/liquefaction/ceiling.py"/>
    <source>the substrate at {depth:g} m (h_m) is not relied on, since the sounding finds soil below it</source>
    <translation>il substrato a {depth:g} m (h_m) non è considerato, perché la prova trova terreno al di sotto</translation></message>
  <message><location filename="../core/liquefaction/ceiling.py"/>
    <source>the ground below the substrate at {depth:g} m (h_m) is taken not to liquefy</source>
    <translation>il terreno sotto il substrato a {depth:g} m (h_m) è considerato non liquefacibile</translation></message>
  <message><location filename="../core/liquefaction/ceiling.py"/>
    <source>it does not clear the ground, since an index of {highest:.1f} cannot be ruled out: {why}</source>
    <translation>non esclude la liquefazione, perché l’indice potrebbe arrivare a {highest:.1f}: {why}</translation></message>
  <message><location filename="../core/liquefaction/ceiling.py"/>
    <source>{doubt}, and also {why}</source>
    <translation>{doubt}, e inoltre {why}</translation></message>
  <message><location filename="../core/liquefaction/ceiling.py"/>
    <source>{thickness:.1f} m of saturated ground are untested (test them, or give the depth of the substrate in h_m)</source>
    <translation>{thickness:.1f} m di terreno saturo non sono indagati (indagarli, o indicare la profondità del substrato in h_m)</translation></message>
  <message><location filename="../core/liquefaction/ceiling.py"/>
    <source>soil that is taken as clay may not be one (measure its fines content and plasticity)</source>
    <translation>il terreno considerato argilla potrebbe non esserlo (misurarne frazione fine e plasticità)</translation></message>
  <message><location filename="../core/liquefaction/ceiling.py"/>
    <source>a mechanical cone can miss loose silty sand (repeat it with an electric cone)</source>
    <translation>la punta meccanica può non riconoscere le sabbie limose sciolte (ripetere la prova con punta elettrica)</translation></message>
  <message><location filename="../core/liquefaction/ceiling.py"/>
    <source>the index rises within the ranges (narrow them by measuring the water or the shaking)</source>
    <translation>l’indice aumenta entro gli intervalli (restringerli misurando la falda o lo scuotimento)</translation></message>
  <message><location filename="../core/liquefaction/ceiling.py"/>
    <source>its depth to water may be in cm (correct it, or check this site in a run of its own)</source>
    <translation>la sua profondità della falda potrebbe essere in cm (correggerla, o verificare questo sito in un calcolo a parte)</translation></message>
  <message><location filename="../core/liquefaction/cones.py"/>
    <source>a mechanical cone overstates fs in sand, and so understates the index</source>
    <translation>la punta meccanica sovrastima fs nelle sabbie, e quindi sottostima l’indice</translation></message>
  <message><location filename="../core/liquefaction/cones.py"/>
    <source>read every 20 cm or more, it is taken as a mechanical cone: if it is not, say so in cone</source>
    <translation>con letture ogni 20 cm o più, la prova è considerata a punta meccanica: se non lo è, indicarlo in cone</translation></message>
  <message><location filename="../core/liquefaction/exclusions.py"/>
    <source>excluded by NTC 2018: amax is below 0.1 g</source>
    <translation>verifica esclusa dalle NTC 2018: amax è minore di 0,1 g</translation></message>
  <message><location filename="../core/liquefaction/exclusions.py"/>
    <source>excluded by NTC 2018: the water table is deeper than 15 m</source>
    <translation>verifica esclusa dalle NTC 2018: la falda è più profonda di 15 m</translation></message>
  <message><location filename="../core/liquefaction/exclusions.py"/>
    <source>excluded by DAL 112/2007: the magnitude is below 5</source>
    <translation>verifica esclusa dalla DAL 112/2007: la magnitudo è minore di 5</translation></message>
  <message><location filename="../core/liquefaction/magnitudes.py"/>
    <source>a magnitude of {value:g} is below the method's range: {least:g} is taken instead</source>
    <translation>la magnitudo {value:g} è sotto il campo di validità del metodo: si assume {least:g}</translation></message>
  <message><location filename="../core/liquefaction/magnitudes.py"/>
    <source>a magnitude of {value:g} is above the method's range, which ends at {most:g}: its factors are extended</source>
    <translation>la magnitudo {value:g} è sopra il campo di validità del metodo, che termina a {most:g}: i suoi fattori sono estrapolati</translation></message>
  <message><location filename="../core/liquefaction/ranges.py"/>
    <source>the class changes within the ranges: the index goes from {low:.1f} to {high:.1f}</source>
    <translation>la classe cambia negli intervalli di incertezza: l’indice va da {low:.1f} a {high:.1f}</translation></message>
  <message><location filename="../core/liquefaction/ranges.py"/>
    <source>the range of the magnitude reaches {value:g}, and these magnitude factors end at {most:g}: choose the others</source>
    <translation>l’intervallo della magnitudo arriva a {value:g}, e questi fattori di magnitudo terminano a {most:g}: scegliere gli altri</translation></message>
  <message><location filename="../core/liquefaction/rows.py"/>
    <source>{field} is {value:g}, outside {low:g} to {high:g}: check its unit</source>
    <translation>{field} vale {value:g}, fuori dall’intervallo da {low:g} a {high:g}: controllare l’unità di misura</translation></message>
  <message><location filename="../core/liquefaction/sampled.py"/>
    <source>soil with no description or plasticity index is taken as sand</source>
    <translation>il terreno senza descrizione né indice di plasticità è considerato sabbia</translation></message>
  <message><location filename="../core/liquefaction/sampled.py"/>
    <source>soil whose description, fines content and plasticity do not all show a clay is taken to liquefy</source>
    <translation>il terreno in cui descrizione, frazione fine e plasticità non indicano tutte un’argilla è considerato liquefacibile</translation></message>
  <message><location filename="../core/liquefaction/sampled.py"/>
    <source>ground that is described as rock, but tests as loose soil, is taken to liquefy</source>
    <translation>il terreno descritto come roccia, ma che alla prova risulta sciolto, è considerato liquefacibile</translation></message>
  <message><location filename="../core/liquefaction/sampled.py"/>
    <source>soil with no fines content is taken to have {fines:g} %</source>
    <translation>dove manca la frazione fine si assume il {fines:g} %</translation></message>
  <message><location filename="../core/liquefaction/settlement.py"/>
    <source>sand with qc1Ncs under 33 is taken as 33, where the curves start: it settles more</source>
    <translation>la sabbia con qc1Ncs minore di 33 è posta a 33, dove iniziano le curve: il suo cedimento è maggiore</translation></message>
  <message><location filename="../core/liquefaction/settlement.py"/>
    <source>values of {field} outside {low:g} to {high:g} are left out</source>
    <translation>i valori di {field} fuori dall’intervallo da {low:g} a {high:g} sono esclusi</translation></message>
  <message><location filename="../core/liquefaction/settlement.py"/>
    <source>dry sand with (N1)60 under 10 is taken as 10, where the table starts: it settles more</source>
    <translation>per le sabbie asciutte con (N1)60 minore di 10 si assume 10, dove inizia la tabella: il cedimento reale è maggiore</translation></message>
  <message><location filename="../core/liquefaction/settlement.py"/>
    <source>dry sand</source>
    <translation>sabbie asciutte</translation></message>
  <message><location filename="../core/liquefaction/settlement.py"/>
    <source>soft clay</source>
    <translation>argille tenere</translation></message>
  <message><location filename="../core/liquefaction/settlement.py"/>
    <source>the table for {soil} ends at 0.4 g: its settlement is a lower bound</source>
    <translation>la tabella delle {soil} termina a 0,4 g: il loro cedimento è per difetto</translation></message>
  <message><location filename="../core/liquefaction/settlement.py"/>
    <source>{thickness:.1f} m of {soil} lack their values ({fields}): their settlement is not counted</source>
    <translation>per {thickness:.1f} m di {soil} mancano i valori ({fields}): il loro cedimento non è conteggiato</translation></message>
  <message><location filename="../core/liquefaction/shear_wave.py"/>
    <source>no velocity layers</source>
    <translation>nessuno strato di Vs</translation></message>
  <message><location filename="../core/liquefaction/soundings.py"/>
    <source>no readings</source>
    <translation>nessuna lettura</translation></message>
  <message><location filename="../core/liquefaction/soundings.py"/>
    <source>fewer than two usable readings</source>
    <translation>meno di due letture utilizzabili</translation></message>
  <message><location filename="../core/liquefaction/soundings.py"/>
    <source>the readings were not in order of depth, and were sorted</source>
    <translation>le letture non erano in ordine di profondità e sono state ordinate</translation></message>
  <message><location filename="../core/liquefaction/soundings.py"/>
    <source>qc_mpa is mostly above 80, so it is in kPa or kg/cm²: convert it to MPa</source>
    <translation>qc_mpa è per lo più sopra 80, quindi è in kPa o kg/cm²: convertirlo in MPa</translation></message>
  <message><location filename="../core/liquefaction/soundings.py"/>
    <source>qc_mpa is mostly below 0.05: check that it is in MPa</source>
    <translation>qc_mpa è per lo più sotto 0,05: controllare che sia in MPa</translation></message>
  <message><location filename="../core/liquefaction/soundings.py"/>
    <source>fs_kpa is too small for qc_mpa: check that fs is in kPa and qc in MPa</source>
    <translation>fs_kpa è troppo piccolo rispetto a qc_mpa: controllare che fs sia in kPa e qc in MPa</translation></message>
  <message><location filename="../core/liquefaction/soundings.py"/>
    <source>fs_kpa is too large for qc_mpa: check that fs is in kPa and qc in MPa</source>
    <translation>fs_kpa è troppo grande rispetto a qc_mpa: controllare che fs sia in kPa e qc in MPa</translation></message>
  <message><location filename="../core/liquefaction/soundings.py"/>
    <source>depth_m is negative: give depths in m, positive downward</source>
    <translation>depth_m è negativo: indicare le profondità in m, positive verso il basso</translation></message>
  <message><location filename="../core/liquefaction/soundings.py"/>
    <source>depth_m goes beyond {limit:g}: give depths in m, not cm</source>
    <translation>depth_m supera {limit:g}: indicare le profondità in m, non in cm</translation></message>
  <message><location filename="../core/liquefaction/soundings.py"/>
    <source>no reading has both qc and fs above 0</source>
    <translation>nessuna lettura ha sia qc sia fs maggiori di 0</translation></message>
  <message><location filename="../core/liquefaction/soundings.py"/>
    <source>empty or impossible readings left out: {count}</source>
    <translation>letture vuote o impossibili escluse: {count}</translation></message>
  <message><location filename="../core/liquefaction/soundings.py"/>
    <source>slightly negative readings taken as 0: {count}</source>
    <translation>letture lievemente negative considerate 0: {count}</translation></message>
  <message><location filename="../core/liquefaction/soundings.py"/>
    <source>{count} depths are repeated with different readings: give each sounding its own site_id</source>
    <translation>{count} profondità si ripetono con letture diverse: dare a ogni prova il proprio site_id</translation></message>
  <message><location filename="../core/liquefaction/soundings.py"/>
    <source>readings at a repeated depth were averaged: {count}</source>
    <translation>letture mediate perché alla stessa profondità: {count}</translation></message>
  <message><location filename="../core/liquefaction/spt.py"/>
    <source>tests with no depth or no blow count left out: {count}</source>
    <translation>prove escluse perché senza profondità o numero di colpi: {count}</translation></message>
  <message><location filename="../core/liquefaction/spt.py"/>
    <source>no SPT</source>
    <translation>nessuna prova SPT</translation></message>
  <message><location filename="../core/liquefaction/spt.py"/>
    <source>two tests are at {depth:g} m: give each borehole its own site_id</source>
    <translation>due prove sono a {depth:g} m: dare a ogni sondaggio il proprio site_id</translation></message>
  <message><location filename="../core/liquefaction/spt.py"/>
    <source>a test that is marked as a refusal has under 50 blows: the blows are taken</source>
    <translation>una prova indicata a rifiuto ha meno di 50 colpi: valgono i colpi</translation></message>
  <message><location filename="../core/liquefaction/spt.py"/>
    <source>the energy ratio is {value:g}: give 20 to 100 %</source>
    <translation>il rapporto di energia vale {value:g}: indicare da 20 a 100 %</translation></message>
  <message><location filename="../core/liquefaction/spt.py"/>
    <source>{thickness:.1f} m of saturated ground are far from any test, and not counted</source>
    <translation>{thickness:.1f} m di terreno saturo sono lontani da ogni prova e non sono conteggiati</translation></message>
  <message><location filename="../core/motions/action.py"/>
    <source>SCREENING ONLY: the motions are artificial, which the code does not admit</source>
    <translation>SOLO VALUTAZIONE PRELIMINARE: gli accelerogrammi sono artificiali, e la norma non li ammette</translation></message>
  <message><location filename="../core/motions/action.py"/>
    <source>the mean of the motions is {lowest:.0%} to {highest:.0%} of the {what} spectrum, outside {least:.0%} to {most:.0%}: give more records to choose from</source>
    <translation>la media degli accelerogrammi va dal {lowest:.0%} al {highest:.0%} dello spettro {what}, fuori dall’intervallo dal {least:.0%} al {most:.0%}: fornire più registrazioni tra cui scegliere</translation></message>
  <message><location filename="../core/motions/action.py"/>
    <source>regional</source>
    <translation>regionale</translation></message>
  <message><location filename="../core/motions/action.py"/>
    <source>target</source>
    <translation>di riferimento</translation></message>
  <message><location filename="../core/motions/action.py"/>
    <source>a mean over fewer than {least} motions is in doubt, and this set has {count}</source>
    <translation>una media su meno di {least} accelerogrammi è in dubbio, e questo gruppo ne ha {count}</translation></message>
  <message><location filename="../core/motions/action.py"/>
    <source>the set has {count} of {size} motions</source>
    <translation>il gruppo ha {count} accelerogrammi su {size}</translation></message>
  <message><location filename="../core/motions/action.py"/>
    <source>the records are scaled to peaks of {low:.3f} to {high:.3f} g, held within {ratio:g} times the target's {pga:.3f} g</source>
    <translation>le registrazioni sono scalate a picchi da {low:.3f} a {high:.3f} g, entro {ratio:g} volte i {pga:.3f} g dello spettro di riferimento</translation></message>
  <message><location filename="../core/motions/action.py"/>
    <source>scaled by more than {most:g} times: {motions}</source>
    <translation>scalati più di {most:g} volte: {motions}</translation></message>
  <message><location filename="../core/motions/action.py"/>
    <source>the scale of records that state no unit cannot be checked: {motions}</source>
    <translation>non si può controllare il fattore di scala delle registrazioni senza unità di misura: {motions}</translation></message>
  <message><location filename="../core/motions/selection.py"/>
    <source>its target spectrum has two values at one period: give each spectrum its own site_id</source>
    <translation>lo spettro di riferimento ha due valori per lo stesso periodo: dare a ogni spettro il proprio site_id</translation></message>
  <message><location filename="../core/motions/selection.py"/>
    <source>its target spectrum needs {least} periods or more, from 0 to {end:g} s at least</source>
    <translation>lo spettro di riferimento richiede almeno {least} periodi, da 0 ad almeno {end:g} s</translation></message>
  <message><location filename="../core/motions/selection.py"/>
    <source>its target spectrum must be in g, and above 0. It starts at {value:g}</source>
    <translation>lo spettro di riferimento deve essere in g e maggiore di 0. Parte da {value:g}</translation></message>
  <message><location filename="../core/response/column.py"/>
    <source>layer {number} has {field} = {value:g}, outside {low:g} to {high:g}: check its unit, or leave it empty</source>
    <translation>lo strato {number} ha {field} = {value:g}, fuori dall’intervallo da {low:g} a {high:g}: controllare l’unità di misura, o lasciarlo vuoto</translation></message>
  <message><location filename="../core/response/column.py"/>
    <source>layer {number} has pi = {value:g}: give it in per cent</source>
    <translation>lo strato {number} ha pi = {value:g}: indicarlo in percentuale</translation></message>
  <message><location filename="../core/response/column.py"/>
    <source>no half-space is given: the last layer goes on below {depth:g} m</source>
    <translation>manca il semispazio: l’ultimo strato prosegue sotto {depth:g} m</translation></message>
  <message><location filename="../core/response/column.py"/>
    <source>the bedrock is stated at {depth:g} m, but the profile is still soft at {top:g} m: correct its depth</source>
    <translation>il substrato è indicato a {depth:g} m, ma a {top:g} m il profilo non è ancora rigido: correggerne la profondità</translation></message>
  <message><location filename="../core/response/column.py"/>
    <source>extended from {top:g} m to a bedrock of {vs:g} m/s at {depth:g} m, with a velocity that rises evenly</source>
    <translation>prolungato da {top:g} m fino a un substrato di {vs:g} m/s a {depth:g} m, con velocità che cresce linearmente</translation></message>
  <message><location filename="../core/response/column.py"/>
    <source>extended from {top:g} m to a bedrock of {vs:g} m/s at {depth:g} m, with the last velocity</source>
    <translation>prolungato da {top:g} m fino a un substrato di {vs:g} m/s a {depth:g} m, con l’ultima velocità</translation></message>
  <message><location filename="../core/response/column.py"/>
    <source>the extension has the curves of the half-space, '{name}'</source>
    <translation>il prolungamento ha le curve del semispazio, '{name}'</translation></message>
  <message><location filename="../core/response/column.py"/>
    <source>its {depth:g} m need {count} sublayers, which is too many: check that thicknesses are in m, or lower MAX_FREQUENCY</source>
    <translation>i suoi {depth:g} m richiedono {count} sottostrati, che sono troppi: controllare che gli spessori siano in m, o ridurre MAX_FREQUENCY</translation></message>
  <message><location filename="../core/response/column.py"/>
    <source>layer {number} has the curves '{name}', which are not known: give them in SOIL_CURVES, or take one of {names}</source>
    <translation>lo strato {number} ha le curve '{name}', che non sono note: fornirle in SOIL_CURVES, o scegliere tra {names}</translation></message>
  <message><location filename="../core/response/column.py"/>
    <source>no water depth of its own: {depth:g} m is assumed</source>
    <translation>manca la profondità della falda del sito: si assume {depth:g} m</translation></message>
  <message><location filename="../core/response/column.py"/>
    <source>unit weight from Vs in layers {layers}</source>
    <translation>peso di volume da Vs negli strati {layers}</translation></message>
  <message><location filename="../core/response/column.py"/>
    <source>Darendeli's curves in layers {layers}</source>
    <translation>curve di Darendeli negli strati {layers}</translation></message>
  <message><location filename="../core/response/column.py"/>
    <source>layers {layers} are taken as linear rock</source>
    <translation>gli strati {layers} sono considerati roccia a comportamento lineare</translation></message>
  <message><location filename="../core/response/column.py"/>
    <source>PI {plasticity_index:g} is assumed in layers {layers}</source>
    <translation>si assume IP {plasticity_index:g} negli strati {layers}</translation></message>
  <message><location filename="../core/response/column.py"/>
    <source>OCR {ocr:g} is assumed in layers {layers}</source>
    <translation>si assume OCR {ocr:g} negli strati {layers}</translation></message>
  <message><location filename="../core/response/column.py"/>
    <source>mean stress from the weights and K0 {k0:g} in layers {layers}</source>
    <translation>tensione media dai pesi di volume e da K0 {k0:g} negli strati {layers}</translation></message>
  <message><location filename="../core/response/column.py"/>
    <source>a damping of {rock_damping:.1%} is assumed in layers {layers}</source>
    <translation>si assume uno smorzamento pari a {rock_damping:.1%} negli strati {layers}</translation></message>
  <message><location filename="../core/response/curves.py"/>
    <source>each point needs its strain, in per cent</source>
    <translation>ogni punto richiede la sua deformazione, in percentuale</translation></message>
  <message><location filename="../core/response/curves.py"/>
    <source>it needs G/G0 and the damping at two strains or more</source>
    <translation>servono G/G0 e lo smorzamento per almeno due deformazioni</translation></message>
  <message><location filename="../core/response/curves.py"/>
    <source>G/G0 must start near 1 and stay above 0: give it as a fraction</source>
    <translation>G/G0 deve partire vicino a 1 e restare sopra 0: indicarlo come frazione</translation></message>
  <message><location filename="../core/response/curves.py"/>
    <source>G/G0 falls at strains of thousandths of a per cent: give the strains in per cent</source>
    <translation>G/G0 decade a deformazioni di millesimi di punto percentuale: indicare le deformazioni in percentuale</translation></message>
  <message><location filename="../core/response/curves.py"/>
    <source>G/G0 falls and rises again: correct the slip, or give each test a name of its own</source>
    <translation>G/G0 scende e poi risale: correggere l’errore, o dare a ogni prova un nome proprio</translation></message>
  <message><location filename="../core/response/curves.py"/>
    <source>its damping reaches {value:.3g} %: check its unit</source>
    <translation>lo smorzamento raggiunge {value:.3g} %: controllare l’unità di misura</translation></message>
  <message><location filename="../core/response/site.py"/>
    <source>NOT CONVERGED with {motions}: do not rely on the result</source>
    <translation>SENZA CONVERGENZA con {motions}: il risultato non è attendibile</translation></message>
  <message><location filename="../core/response/site.py"/>
    <source>STRAIN OVER 1 % with {motions}, up to {strain:.2g} % at {depth:.1f} m: use a nonlinear model</source>
    <translation>DEFORMAZIONE OLTRE L’1 % con {motions}, fino a {strain:.2g} % a {depth:.1f} m: usare un modello non lineare</translation></message>
  <message><location filename="../core/response/site.py"/>
    <source>the strain passes the last point of the curves {names}, which are taken as level from there</source>
    <translation>la deformazione supera l’ultimo punto delle curve {names}, che da lì sono considerate costanti</translation></message>
  <message><location filename="../core/response/vertical.py"/>
    <source>{value:.2f} Hz</source>
    <translation>{value:.2f} Hz</translation></message>
  <message><location filename="../core/response/vertical.py"/>
    <source>none</source>
    <translation>nessuna</translation></message>
  <message><location filename="../core/response/vertical.py"/>
    <source>its resonance ({own}) is not the measured f0 ({measured}): check the profile and its bedrock</source>
    <translation>la risonanza ({own}) è diversa dalla f0 misurata ({measured}): controllare il profilo e il suo substrato</translation></message>
  <message><location filename="../core/response/vertical.py"/>
    <source>{count} of {total} realisations did not converge, or passed a strain of 1 %</source>
    <translation>{count} realizzazioni su {total} non convergono, o superano l’1 % di deformazione</translation></message>
  <message><location filename="../core/shaking.py"/>
    <source>{name} is {value:g}: give an acceleration above 0, in g</source>
    <translation>{name} vale {value:g}: indicare un’accelerazione maggiore di 0, in g</translation></message>
  <message><location filename="../core/shaking.py"/>
    <source>{name} is {value:g}, more than {limit:g} g. It must be in g: if yours is in m/s², give {in_g:.3f}</source>
    <translation>{name} vale {value:g}, più di {limit:g} g. Deve essere in g: se il valore è in m/s², indicare {in_g:.3f}</translation></message>
  <message><location filename="../core/shaking.py"/>
    <source>{name} is {value:g}: give a moment magnitude from {low:g} to {high:g}</source>
    <translation>{name} vale {value:g}: indicare una magnitudo momento da {low:g} a {high:g}</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>kc is not found: the surface holds up to a kh of {kh:.2f} at least</source>
    <translation>kc non trovato: la superficie è stabile almeno fino a kh {kh:.2f}</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>another surface, from {start:.0f} to {end:.0f} m, fails first as kh rises: its kc is kc_min</source>
    <translation>un’altra superficie, da {start:.0f} a {end:.0f} m, cede per prima al crescere di kh: il suo kc è kc_min</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>a slip line has no admissible solution: redraw it, or try Janbu's method</source>
    <translation>una linea di scorrimento non ha soluzione ammissibile: ridisegnarla, o provare il metodo di Janbu</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>surfaces along the base of a unit did not converge, and may be lower: try Janbu's method</source>
    <translation>alcune superfici lungo il letto di un’unità non convergono, e possono avere FS minore: provare il metodo di Janbu</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>a surface along the base of a unit has a clearly lower FS: search without the centres</source>
    <translation>una superficie lungo il letto di un’unità ha FS nettamente minore: ripetere la ricerca senza i centri</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>no circle of the search cuts a mass over {least:g} m thick within the section: check the centres, MIN_THICKNESS, MAX_DEPTH and CRACK_DEPTH</source>
    <translation>nessun cerchio della ricerca isola nella sezione una massa più spessa di {least:g} m: controllare i centri, MIN_THICKNESS, MAX_DEPTH e CRACK_DEPTH</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>the slip surface is not as deep as the tension crack: lower CRACK_DEPTH</source>
    <translation>la superficie di scorrimento è meno profonda della frattura di trazione: ridurre CRACK_DEPTH</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>the circle runs out of the section before it meets the ground: extend the section</source>
    <translation>il cerchio esce dalla sezione prima di incontrare il profilo del terreno: estendere la sezione</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>the circle misses the ground: check its centre and radius</source>
    <translation>il cerchio non interseca il terreno: controllarne centro e raggio</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>the circle meets the ground above its centre, and so overhangs: raise the centre</source>
    <translation>il cerchio incontra il terreno più in alto del suo centro, e quindi è aggettante: alzare il centro</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>nothing drives a slide: the ground is level and unshaken</source>
    <translation>nessuna azione destabilizzante: il terreno è pianeggiante e non c’è sisma</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>no surface converged to an admissible solution: try a tension crack, a gentler toe, or Janbu's method</source>
    <translation>nessuna superficie converge a una soluzione ammissibile: provare una frattura di trazione, un piede meno ripido o il metodo di Janbu</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>the least FS is on the edge of the centres, and may be lower beyond: widen them</source>
    <translation>il FS minimo è al margine della griglia dei centri, e oltre può essere minore: allargarla</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>the surface reaches the end of the section, and FS may be lower beyond: extend it</source>
    <translation>la superficie raggiunge l’estremo della sezione, e oltre FS può essere minore: estenderla</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>the surface is as deep as MAX_DEPTH allows, and FS may be lower beneath</source>
    <translation>la superficie ha la profondità massima ammessa da MAX_DEPTH, e più in basso FS può essere minore</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>the surface follows the base of a unit: the lowest circle has an FS of {fos:.2f}</source>
    <translation>la superficie segue il letto di un’unità: il cerchio più sfavorevole ha FS {fos:.2f}</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>the surface is no circle, and is solved by Spencer's method</source>
    <translation>la superficie non è circolare, ed è risolta con il metodo di Spencer</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>only the given circle is tried: another surface may have a lower FS</source>
    <translation>è verificato solo il cerchio assegnato: un’altra superficie può avere FS minore</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>only the given centres are searched: FS may be lower elsewhere, or along a base</source>
    <translation>la ricerca è limitata ai centri assegnati: FS può essere minore altrove, o lungo il letto di un’unità</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>it is the lowest of {count} separate surfaces</source>
    <translation>è la più critica di {count} superfici distinte</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>{count} of them did not converge, and may be lower</source>
    <translation>{count} di esse non convergono e possono essere più critiche</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>the surface is as shallow as MIN_THICKNESS allows, {least:g} m: a thinner one has a lower FS</source>
    <translation>la superficie ha lo spessore minimo ammesso da MIN_THICKNESS, {least:g} m: una più sottile ha FS minore</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>by Bishop's method, {count} circles that did not converge have a lower FS, down to {fos:.2f}</source>
    <translation>con il metodo di Bishop, {count} cerchi senza convergenza hanno FS minore, fino a {fos:.2f}</translation></message>
  <message><location filename="../core/slope/analysis.py"/>
    <source>the surface is {depth:.0f} m deep, far under the last base: set MAX_DEPTH to what is surveyed</source>
    <translation>la superficie è profonda {depth:.0f} m, molto sotto l’ultima base: impostare MAX_DEPTH alla profondità indagata</translation></message>
  <message><location filename="../core/slope/assessment.py"/>
    <source>UNSTABLE: FS is under 1 with no kh, so kc is 0 and the displacement has no bound</source>
    <translation>INSTABILE: FS è minore di 1 senza kh, per cui kc vale 0 e lo spostamento è illimitato</translation></message>
  <message><location filename="../core/slope/assessment.py"/>
    <source>no displacement: give AMAX and VMAX, or MOTIONS, HAZARD or RESPONSE</source>
    <translation>spostamento non calcolato: indicare AMAX e VMAX, oppure MOTIONS, HAZARD o RESPONSE</translation></message>
  <message><location filename="../core/slope/conditions.py"/>
    <source>UNSTABLE: its drained FS is {fos:.2f} before the shock</source>
    <translation>INSTABILE: il suo FS drenato è {fos:.2f} prima del sisma</translation></message>
  <message><location filename="../core/slope/conditions.py"/>
    <source>UNSTABLE: it fails after the shock, with an FS of {fos:.2f}</source>
    <translation>INSTABILE: cede dopo il sisma, con un FS di {fos:.2f}</translation></message>
  <message><location filename="../core/slope/conditions.py"/>
    <source>the drained FS, which may be far lower, is not checked: give c_kpa and phi_deg of {units}</source>
    <translation>il FS drenato, che può essere molto minore, non è verificato: indicare c_kpa e phi_deg di {units}</translation></message>
  <message><location filename="../core/slope/conditions.py"/>
    <source>it has no water line, and is taken as dry</source>
    <translation>manca la linea di falda: la sezione è considerata asciutta</translation></message>
  <message><location filename="../core/slope/conditions.py"/>
    <source>an FS before or after the shock is not found ({cause})</source>
    <translation>un FS prima o dopo il sisma non è stato trovato ({cause})</translation></message>
  <message><location filename="../core/slope/conditions.py"/>
    <source>the drained FS is least at the edge of the search, and may be lower</source>
    <translation>il FS drenato è minimo al margine della ricerca, e può essere minore</translation></message>
  <message><location filename="../core/slope/conditions.py"/>
    <source>it fails if the shock takes {loss:.0f} % of its strength: give loss_pct of {units}</source>
    <translation>è instabile se il sisma ne riduce la resistenza del {loss:.0f} %: indicare loss_pct di {units}</translation></message>
  <message><location filename="../core/slope/conditions.py"/>
    <source>the shock may weaken {units}: give loss_pct for the FS after it</source>
    <translation>il sisma può degradare {units}: indicare loss_pct per il FS post-sismico</translation></message>
  <message><location filename="../core/slope/conditions.py"/>
    <source>strength loss is not checked in {units}: give vs_ms or g_mpa</source>
    <translation>la perdita di resistenza non è verificata in {units}: indicare vs_ms o g_mpa</translation></message>
  <message><location filename="../core/slope/conditions.py"/>
    <source>all of loss_pct is taken from {units}: the strain needs amax, and vs_ms or g_mpa</source>
    <translation>a {units} è applicata tutta la loss_pct: per la deformazione servono amax, e vs_ms o g_mpa</translation></message>
  <message><location filename="../core/slope/drawn.py"/>
    <source>the slip line does not pass under the ground: draw it in distance and elevation</source>
    <translation>la linea di scorrimento non passa sotto il terreno: disegnarla in distanza e quota</translation></message>
  <message><location filename="../core/slope/drawn.py"/>
    <source>the slip line leaves the ground and enters it again: draw a line for each mass</source>
    <translation>la linea di scorrimento esce dal terreno e vi rientra: disegnare una linea per ogni massa</translation></message>
  <message><location filename="../core/slope/drawn.py"/>
    <source>the slip line ends {depth:.1f} m under the ground, at {x:.1f} m: draw it up to the ground</source>
    <translation>la linea di scorrimento termina {depth:.1f} m sotto il terreno, a {x:.1f} m: prolungarla fino alla superficie</translation></message>
  <message><location filename="../core/slope/drawn.py"/>
    <source>the slip line has a vertical step within it: draw it inclined</source>
    <translation>la linea di scorrimento ha un gradino verticale al suo interno: disegnarlo inclinato</translation></message>
  <message><location filename="../core/slope/drawn.py"/>
    <source>Bishop and Fellenius need a circle, and the slip line is none: choose another METHOD</source>
    <translation>Bishop e Fellenius richiedono un cerchio, e la linea di scorrimento non lo è: scegliere un altro metodo in METHOD</translation></message>
  <message><location filename="../core/slope/evidence.py"/>
    <source>left out of the mean, as over {most:g} times weaker than the strongest record: {names}</source>
    <translation>registrazioni escluse dalla media, perché oltre {most:g} volte più deboli della più forte: {names}</translation></message>
  <message><location filename="../core/slope/evidence.py"/>
    <source>too few records for Newmark's block, {count}: give {least} at least (the Circolare advises 7)</source>
    <translation>troppo poche registrazioni per il blocco di Newmark, {count}: fornirne almeno {least} (la Circolare ne consiglia 7)</translation></message>
  <message><location filename="../core/slope/evidence.py"/>
    <source>too large a scale, by a factor of {scale:.3g}, for {names}: choose records within {most:g} times of amax</source>
    <translation>fattore di scala eccessivo, pari a {scale:.3g}, per {names}: scegliere registrazioni entro {most:g} volte amax</translation></message>
  <message><location filename="../core/slope/evidence.py"/>
    <source>Newmark's block has {count} records, and the Circolare advises 7</source>
    <translation>il blocco di Newmark ha {count} registrazioni, e la Circolare ne consiglia 7</translation></message>
  <message><location filename="../core/slope/evidence.py"/>
    <source>the scale of records that state no unit is not checked: give MOTION_UNIT</source>
    <translation>il fattore di scala delle registrazioni senza unità di misura non è controllato: indicare MOTION_UNIT</translation></message>
  <message><location filename="../core/slope/lines.py"/>
    <source>{line} has no length: draw it as distance and elevation, in m</source>
    <translation>{line} ha lunghezza nulla: disegnarla in distanza e quota, in m</translation></message>
  <message><location filename="../core/slope/lines.py"/>
    <source>{line} turns back on itself at {x:.1f} m: draw it from one side to the other, with no overhang</source>
    <translation>{line} torna indietro a {x:.1f} m: disegnarla da un lato all’altro, senza aggetti</translation></message>
  <message><location filename="../core/slope/lines.py"/>
    <source>lines cross: the base of unit '{unit}' is {excess:.1f} m above that of '{other}' at {x:.1f} m. Let it run along that line</source>
    <translation>le linee si incrociano: la base dell’unità '{unit}' è {excess:.1f} m sopra quella di '{other}' a {x:.1f} m. Farla correre lungo quella linea</translation></message>
  <message><location filename="../core/slope/lines.py"/>
    <source>lines cross: the base of unit '{unit}' is {excess:.1f} m above the ground at {x:.1f} m. Let it run along the ground, or choose CUT_AT_GROUND</source>
    <translation>le linee si incrociano: la base dell’unità '{unit}' è {excess:.1f} m sopra il terreno a {x:.1f} m. Farla correre lungo il terreno, o scegliere CUT_AT_GROUND</translation></message>
  <message><location filename="../core/slope/lines.py"/>
    <source>the base of unit '{unit}' stops at {x:.1f} m, and is taken as level from there</source>
    <translation>la base dell’unità '{unit}' si ferma a {x:.1f} m, e da lì è considerata orizzontale</translation></message>
  <message><location filename="../core/slope/lines.py"/>
    <source>the water line lies outside the section: draw it in distance and elevation</source>
    <translation>la linea di falda è fuori dalla sezione: disegnarla in distanza e quota</translation></message>
  <message><location filename="../core/slope/lines.py"/>
    <source>the water line stops at {x:.1f} m, and is taken as level from there</source>
    <translation>la linea di falda si ferma a {x:.1f} m, e da lì è considerata orizzontale</translation></message>
  <message><location filename="../core/slope/lines.py"/>
    <source>the water line is up to {depth:.1f} m above the ground, and loads it</source>
    <translation>la linea di falda è fino a {depth:.1f} m sopra il terreno, e lo carica</translation></message>
  <message><location filename="../core/slope/lines.py"/>
    <source>unit '{unit}' has two rows of soil data: keep one</source>
    <translation>l’unità '{unit}' ha due righe di parametri: tenerne una</translation></message>
  <message><location filename="../core/slope/lines.py"/>
    <source>unit '{unit}' has no soil data: add its row</source>
    <translation>l’unità '{unit}' non ha parametri geotecnici: aggiungere la sua riga</translation></message>
  <message><location filename="../core/slope/lines.py"/>
    <source>it has no soil data: add its rows</source>
    <translation>mancano i parametri geotecnici: aggiungere le righe della sezione</translation></message>
  <message><location filename="../core/slope/lines.py"/>
    <source>units {units} have no base line, and only the lowest may lack one: draw it, or remove the soil</source>
    <translation>le unità {units} non hanno la linea di base, che può mancare solo alla più bassa: disegnarla, o eliminare il terreno</translation></message>
  <message><location filename="../core/slope/lines.py"/>
    <source>the unit under the base of '{unit}' has no soil data: add its row. The last unit has no base line</source>
    <translation>l’unità sotto la base di '{unit}' non ha parametri geotecnici: aggiungere la sua riga. L’ultima unità non ha linea di base</translation></message>
  <message><location filename="../core/slope/lines.py"/>
    <source>its lowest unit is taken to be '{unit}', the last of the soils</source>
    <translation>come unità più bassa si assume '{unit}', l’ultima dei terreni</translation></message>
  <message><location filename="../core/slope/lines.py"/>
    <source>gamma_knm3 stands in for gsat_knm3 in {units}</source>
    <translation>gamma_knm3 sostituisce gsat_knm3 in {units}</translation></message>
  <message><location filename="../core/slope/site_evidence.py"/>
    <source>its verticals are marked {marks}</source>
    <translation>le verticali sono contrassegnate {marks}</translation></message>
  <message><location filename="../core/slope/site_evidence.py"/>
    <source>the given amax is far under the {amax:.3f} g of its sites: leave it empty</source>
    <translation>l’amax assegnata è molto inferiore a quella dei suoi siti, {amax:.3f} g: lasciarla vuota</translation></message>
  <message><location filename="../core/slope/site_evidence.py"/>
    <source>the subsoil category of {sites} is not proven: give vsprofile its layers down to the bedrock</source>
    <translation>la categoria di sottosuolo di {sites} non è accertata: fornire a vsprofile gli strati fino al substrato</translation></message>
  <message><location filename="../core/slope/site_evidence.py"/>
    <source>the action at {sites} is for a milder subsoil than its own: choose SUBSOIL_FIELD in ntchazard</source>
    <translation>l’azione in {sites} è per una categoria di sottosuolo meno gravosa di quella del sito: scegliere SUBSOIL_FIELD in ntchazard</translation></message>
  <message><location filename="../core/slope/site_evidence.py"/>
    <source>the input acceleration is far under the ag_g of {sites}: scale the motions to it, and check AG</source>
    <translation>l’accelerazione di input è molto inferiore all’ag_g di {sites}: scalare gli accelerogrammi a quel valore, e controllare AG</translation></message>
  <message><location filename="../core/slope/site_evidence.py"/>
    <source>the action at {sites} is that of SLO or SLD: a zone needs SLV</source>
    <translation>l’azione in {sites} è quella dello SLO o dello SLD: per la zonazione serve lo SLV</translation></message>
  <message><location filename="../core/slope/soils.py"/>
    <source>unit '{unit}' has no strength: give c_kpa, or phi_deg in degrees</source>
    <translation>l’unità '{unit}' non ha resistenza: indicare c_kpa, o phi_deg in gradi</translation></message>
  <message><location filename="../core/slope/soils.py"/>
    <source>unit '{unit}' has no cu_kpa: give it, or set its field drained to 1</source>
    <translation>l’unità '{unit}' non ha cu_kpa: indicarlo, o impostare a 1 il suo campo drained</translation></message>
  <message><location filename="../core/slope/soils.py"/>
    <source>unit '{unit}' has no {field}: give it in the soils</source>
    <translation>l’unità '{unit}' non ha {field}: indicarlo nei terreni</translation></message>
  <message><location filename="../core/slope/soils.py"/>
    <source>unit '{unit}' has {field} of {value:g}, outside {low:g} to {high:g}: check its unit</source>
    <translation>l’unità '{unit}' ha {field} pari a {value:g}, fuori dall’intervallo da {low:g} a {high:g}: controllare l’unità di misura</translation></message>
  <message><location filename="../core/slope/traces.py"/>
    <source>it has no line</source>
    <translation>manca la linea</translation></message>
  <message><location filename="../core/slope/traces.py"/>
    <source>its line is in separate parts: draw it as one</source>
    <translation>la linea è in parti separate: disegnarla continua</translation></message>
  <message><location filename="../core/slope/traces.py"/>
    <source>it is {length:.0f} m long, and the DEM has cells of {cell:.3g} m: draw it longer</source>
    <translation>è lunga {length:.0f} m, e il DEM ha celle di {cell:.3g} m: disegnarla più lunga</translation></message>
  <message><location filename="../core/slope/traces.py"/>
    <source>the DEM has no elevation from {start:.0f} to {end:.0f} m along it: move or shorten it</source>
    <translation>il DEM non ha quote da {start:.0f} a {end:.0f} m lungo la linea: spostarla o accorciarla</translation></message>
  <message><location filename="../core/velocity.py"/>
    <source>layer {number} has no thickness but is not the last: list the layers from the top, with the half-space last</source>
    <translation>lo strato {number} non ha spessore ma non è l’ultimo: elencare gli strati dall’alto, con il semispazio per ultimo</translation></message>
  <message><location filename="../core/velocity.py"/>
    <source>layer {number} is {value:g} m thick: give a thickness above 0</source>
    <translation>lo strato {number} è spesso {value:g} m: indicare uno spessore maggiore di 0</translation></message>
  <message><location filename="../core/velocity.py"/>
    <source>layer {number} has no velocity: fill it in</source>
    <translation>lo strato {number} non ha velocità: compilarla</translation></message>
  <message><location filename="../core/velocity.py"/>
    <source>a shear-wave velocity of {value:g} is not plausible: give it in m/s, or leave it empty</source>
    <translation>una velocità delle onde di taglio di {value:g} non è plausibile: indicarla in m/s, o lasciarla vuota</translation></message>
  <message><location filename="../core/velocity.py"/>
    <source>the depth of the substrate is {value:g}: give it in m, positive downward</source>
    <translation>la profondità del substrato vale {value:g}: indicarla in m, positiva verso il basso</translation></message>
  <message><location filename="../core/velocity.py"/>
    <source>slower ground, of {vs:g} m/s, lies under the top of the substrate at {depth:g} m, and counts as part of it</source>
    <translation>sotto il tetto del substrato a {depth:g} m c’è terreno più lento, a {vs:g} m/s, che ne è considerato parte</translation></message>
  <message><location filename="../core/velocity.py"/>
    <source>the profile ends at {depth:g} m: its last layer is extended to 30 m</source>
    <translation>il profilo termina a {depth:g} m: l’ultimo strato è prolungato fino a 30 m</translation></message>
  <message><location filename="../core/velocity.py"/>
    <source>marked velocity inversion at {depth:g} m: categories and tables may not apply</source>
    <translation>marcata inversione di velocità a {depth:g} m: categorie e tabelle possono non essere applicabili</translation></message>
  <message><location filename="../core/velocity.py"/>
    <source>Vs,eq is over 800 m/s, but slower ground lies in the top 30 m: it is not taken as A</source>
    <translation>Vs,eq supera 800 m/s, ma nei primi 30 m c’è terreno più lento: non si assume la categoria A</translation></message>
  <message><location filename="../core/velocity.py"/>
    <source>it is B if the fast layer at {depth:g} m is a lens, and E if it is the bedrock: E is taken</source>
    <translation>è B se lo strato veloce a {depth:g} m è una lente, ed E se è il substrato: si assume E</translation></message>
  <message><location filename="../core/velocity.py"/>
    <source>it would be E, not {category}, if the bedrock lay just under it</source>
    <translation>sarebbe E, non {category}, se il substrato fosse subito sotto</translation></message>
  <message><location filename="../core/velocity.py"/>
    <source>H is 0 but Vs30 is not that of the substrate: H is taken as not known</source>
    <translation>H vale 0 ma Vs30 non è quella del substrato: H è considerata ignota</translation></message>
  <message><location filename="../core/velocity.py"/>
    <source>rock at {depth:g} m cannot give a Vs30 of {vs30:g} m/s: correct one of them</source>
    <translation>la roccia a {depth:g} m non può dare una Vs30 di {vs30:g} m/s: correggere uno dei due valori</translation></message>
  <message><location filename="../core/velocity.py"/>
    <source>no layers: the site's own averages are taken</source>
    <translation>nessuno strato: si usano le velocità medie del sito</translation></message>
  <message><location filename="../core/velocity.py"/>
    <source>a Vs30 over 800 m/s is A only under 3 m of cover at most: {category}, the worst that it can be, is taken until you give its layers, or h_m and vsh_ms</source>
    <translation>una Vs30 oltre 800 m/s è di categoria A solo con al più 3 m di copertura: si assume {category}, la peggiore possibile, finché non si forniscono gli strati, o h_m e vsh_ms</translation></message>
  <message><location filename="../core/velocity.py"/>
    <source>the depth of the bedrock is not known: {category} takes Vs30 as Vs,eq, but a soft cover on rock within 30 m would be E. Give its layers, or h_m and vsh_ms</source>
    <translation>la profondità del substrato non è nota: {category} assume Vs30 come Vs,eq, ma una copertura soffice su roccia entro 30 m sarebbe E. Fornire gli strati, o h_m e vsh_ms</translation></message>
  <message><location filename="../core/velocity.py"/>
    <source>the depth of the bedrock is not known: the category takes Vs30 as Vs,eq</source>
    <translation>la profondità del substrato sismico è ignota: per la categoria si usa Vs30 come Vs,eq</translation></message>
  <message><location filename="../core/velocity.py"/>
    <source>no subsoil category of NTC 2018 follows from these values</source>
    <translation>da questi valori non risulta alcuna categoria di sottosuolo delle NTC 2018</translation></message>
  <message><location filename="../core/zoning/attributes.py"/>
    <source>Stations that the table gives no factor, in zones that have one: {count}. See the zones' notes.</source>
    <translation>Stazioni senza fattori in tabella, in zone che ne hanno: {count}. Vedere le note delle zone.</translation></message>
  <message><location filename="../core/zoning/attributes.py"/>
    <source>H/V stations of another class of f0 than most in their zone, and so left out of its f0: {sites}.</source>
    <translation>Stazioni H/V con una classe di f0 diversa da quella prevalente nella loro zona, e perciò escluse dalla sua f0: {sites}.</translation></message>
  <message><location filename="../core/zoning/attributes.py"/>
    <source>{percent:.1f} % of the area is not assessed, for lack of velocity surveys.</source>
    <translation>Area non valutata per mancanza di profili di Vs: {percent:.1f} %.</translation></message>
  <message><location filename="../core/zoning/attributes.py"/>
    <source>{percent:.1f} % of the area has the Vs30 of rock, which a thin soft cover also gives, and so has no factors. Give its stations the depth of the substrate, or give a geological map that shows rock.</source>
    <translation>Il {percent:.1f} % dell’area ha la Vs30 della roccia, che si ha anche con una sottile copertura soffice, e perciò non ha fattori. Indicare per le sue stazioni la profondità del substrato, o fornire una carta geologica che mostri la roccia.</translation></message>
  <message><location filename="../core/zoning/attributes.py"/>
    <source>{percent:.1f} % of the area has no factors, since the table does not cover its ground.</source>
    <translation>Area senza fattori, perché la tabella non ne copre i terreni: {percent:.1f} %.</translation></message>
  <message><location filename="../core/zoning/attributes.py"/>
    <source>stations with higher factors: {count}</source>
    <translation>stazioni con fattori più alti: {count}</translation></message>
  <message><location filename="../core/zoning/attributes.py"/>
    <source>stations with higher factors, outvoted by close neighbours: {count}</source>
    <translation>stazioni con fattori più alti, contraddette dalla maggioranza delle vicine: {count}</translation></message>
  <message><location filename="../core/zoning/attributes.py"/>
    <source>stations that the table gives no factor: {count}</source>
    <translation>stazioni senza fattori in tabella: {count}</translation></message>
  <message><location filename="../core/zoning/attributes.py"/>
    <source>stations whose velocities are estimated, not measured: {count}</source>
    <translation>stazioni con velocità stimate, non misurate: {count}</translation></message>
  <message><location filename="../core/zoning/attributes.py"/>
    <source>H/V stations of another class of f0: {sites}</source>
    <translation>stazioni H/V con un’altra classe di f0: {sites}</translation></message>
  <message><location filename="../core/zoning/attributes.py"/>
    <source>the unit's factors follow its worst stations, so they may exceed those of its mean velocity</source>
    <translation>i fattori dell’unità seguono le stazioni più sfavorevoli, per cui possono superare quelli della sua velocità media</translation></message>
  <message><location filename="../core/zoning/attributes.py"/>
    <source>under the least area: no neighbouring zone could take it in</source>
    <translation>sotto la superficie minima: nessuna zona vicina poteva assorbirla</translation></message>
  <message><location filename="../core/zoning/attributes.py"/>
    <source>the kind of rock is assumed: check tipo_z</source>
    <translation>il tipo di substrato è presunto: controllare tipo_z</translation></message>
  <message><location filename="../core/zoning/attributes.py"/>
    <source>outcropping bedrock, the reference ground</source>
    <translation>substrato sismico affiorante, il suolo di riferimento</translation></message>
  <message><location filename="../core/zoning/attributes.py"/>
    <source>no factor: the Vs30 of rock, but the thickness of the cover is not known</source>
    <translation>nessun fattore: Vs30 della roccia, ma lo spessore della copertura non è noto</translation></message>
  <message><location filename="../core/zoning/attributes.py"/>
    <source>no factor: the profiles here do not reach the substrate</source>
    <translation>nessun fattore: qui i profili non raggiungono il substrato</translation></message>
  <message><location filename="../core/zoning/attributes.py"/>
    <source>no factor: outside the table, or on an empty cell</source>
    <translation>nessun fattore: fuori tabella, o su una cella vuota</translation></message>
  <message><location filename="../core/zoning/codes.py"/>
    <source>The zones need more than the 98 amplifying codes of the SRAI standard. Give the polygons of one zone the same code.</source>
    <translation>Le zone richiedono più dei 98 codici che lo standard SRAI prevede per l’amplificazione. Dare lo stesso codice ai poligoni di una stessa zona.</translation></message>
  <message><location filename="../core/zoning/codes.py"/>
    <source>Landslides whose code and words give different activities, and which take the worst: rows {rows}.</source>
    <translation>Frane il cui codice e la cui descrizione indicano attività diverse, e che assumono la peggiore: righe {rows}.</translation></message>
  <message><location filename="../core/zoning/contradicted_rock.py"/>
    <source>Cones that went deeper than 3 m in a zone of outcropping rock: {sites}. Those {hectares:.2f} ha are not assessed. Draw the cover on the geological map and measure its velocities, or correct the cones' positions.</source>
    <translation>Prove spinte oltre 3 m in una zona di roccia affiorante: {sites}. Quei {hectares:.2f} ha non sono valutati. Riportare la copertura sulla carta geologica e misurarne le velocità, o correggere la posizione delle prove.</translation></message>
  <message><location filename="../core/zoning/edited.py"/>
    <source>{label} is not the code of a zone. Stable zones are 1011 to 1042 and amplifying ones 2001 to 2099; instabilities go in tipo_i. Leave the code empty where the ground is not assessed.</source>
    <translation>{label} non è il codice di una zona. Le zone stabili vanno da 1011 a 1042 e quelle suscettibili di amplificazione da 2001 a 2099; le instabilità vanno in tipo_i. Lasciare vuoto il codice dove il terreno non è valutato.</translation></message>
  <message><location filename="../core/zoning/edited.py"/>
    <source>coded as stable, but its stations are not on rock</source>
    <translation>codificata come stabile, ma le sue stazioni non sono su roccia</translation></message>
  <message><location filename="../core/zoning/edited.py"/>
    <source>coded as amplifying, but all its stations are on rock</source>
    <translation>codificata come suscettibile di amplificazione, ma tutte le sue stazioni sono su roccia</translation></message>
  <message><location filename="../core/zoning/edited.py"/>
    <source>no station in the zone: it is taken as rock because of its code</source>
    <translation>nessuna stazione nella zona: è considerata roccia in base al codice</translation></message>
  <message><location filename="../core/zoning/edited.py"/>
    <source>no station in the zone: its factors are kriged from those around it</source>
    <translation>nessuna stazione nella zona: i fattori sono interpolati con kriging da quelle circostanti</translation></message>
  <message><location filename="../core/zoning/edited.py"/>
    <source>kriging gives higher factors to {percent:.0f} % of it</source>
    <translation>il kriging dà fattori più alti su una parte della zona: {percent:.0f} %</translation></message>
  <message><location filename="../core/zoning/edited.py"/>
    <source>not assessed: it has neither the code of a zone nor a velocity survey</source>
    <translation>non valutata: non ha né un codice di zona né un profilo di Vs</translation></message>
  <message><location filename="../core/zoning/edited.py"/>
    <source>not assessed: no velocity survey in the zone, and only rock around it</source>
    <translation>non valutata: nessun profilo di Vs nella zona, e intorno solo roccia</translation></message>
  <message><location filename="../core/zoning/effect_reasons.py"/>
    <source>zone of attention: the soundings do not rule out liquefaction</source>
    <translation>zona di attenzione: le prove non escludono la liquefazione</translation></message>
  <message><location filename="../core/zoning/effect_reasons.py"/>
    <source>zone of liquefaction by its code, although its index disagrees</source>
    <translation>zona di liquefazione secondo il suo codice, benché l’indice non concordi</translation></message>
  <message><location filename="../core/zoning/effect_reasons.py"/>
    <source>zone of liquefaction</source>
    <translation>zona soggetta a liquefazione</translation></message>
  <message><location filename="../core/zoning/effect_reasons.py"/>
    <source>no local effect found</source>
    <translation>nessun effetto locale riscontrato</translation></message>
  <message><location filename="../core/zoning/effect_reasons.py"/>
    <source>not assessed: too few surveys here</source>
    <translation>non valutata: indagini insufficienti</translation></message>
  <message><location filename="../core/zoning/effect_reasons.py"/>
    <source>amplification not assessed</source>
    <translation>amplificazione non valutata</translation></message>
  <message><location filename="../core/zoning/effect_reasons.py"/>
    <source>liquefaction not assessed</source>
    <translation>liquefazione non valutata</translation></message>
  <message><location filename="../core/zoning/effect_reasons.py"/>
    <source>the cones are too short to rule out soft or settling layers</source>
    <translation>le prove sono troppo corte per escludere strati teneri o soggetti a cedimenti</translation></message>
  <message><location filename="../core/zoning/effect_reasons.py"/>
    <source>slope not assessed</source>
    <translation>acclività non valutata</translation></message>
  <message><location filename="../core/zoning/effect_reasons.py"/>
    <source>liquefiable saturated sand (index over {threshold:g})</source>
    <translation>sabbie sature liquefacibili (indice maggiore di {threshold:g})</translation></message>
  <message><location filename="../core/zoning/effect_reasons.py"/>
    <source>overlapping instabilities (landslide or other)</source>
    <translation>sovrapposizione di instabilità (frana o altro)</translation></message>
  <message><location filename="../core/zoning/effect_reasons.py"/>
    <source>instability of type {kind:.0f}</source>
    <translation>instabilità di tipo {kind:.0f}</translation></message>
  <message><location filename="../core/zoning/effect_reasons.py"/>
    <source>settlement over {limit_cm:g} cm</source>
    <translation>cedimento maggiore di {limit_cm:g} cm</translation></message>
  <message><location filename="../core/zoning/effect_reasons.py"/>
    <source>slope over {slope_deg:g}°, on a relief higher than 30 m</source>
    <translation>pendio di oltre {slope_deg:g}°, su un rilievo più alto di 30 m</translation></message>
  <message><location filename="../core/zoning/effect_reasons.py"/>
    <source>soft clay, {soft_m:g} m or more in the top 20 m</source>
    <translation>argille tenere per almeno {soft_m:g} m nei primi 20 m</translation></message>
  <message><location filename="../core/zoning/effect_reasons.py"/>
    <source>amplification factor over 1.04</source>
    <translation>fattore di amplificazione maggiore di 1,04</translation></message>
  <message><location filename="../core/zoning/effect_reasons.py"/>
    <source>amplifying ground for which the table has no factor: it may need a level 3 analysis</source>
    <translation>terreno amplificante senza fattori in tabella: può richiedere un’analisi di livello 3</translation></message>
  <message><location filename="../core/zoning/geology.py"/>
    <source>The geological map leaves out {hectares:.2f} ha of the area, which are zoned from the surveys alone.</source>
    <translation>La carta geologica non copre {hectares:.2f} ha dell’area, che sono zonati con le sole indagini.</translation></message>
  <message><location filename="../core/zoning/geology.py"/>
    <source>Units mapped as a cover whose stations are all on rock are not assessed: {units}. Survey the cover, or correct the lithology.</source>
    <translation>Le unità cartografate come copertura le cui stazioni sono tutte su roccia non sono valutate: {units}. Indagare la copertura, o correggere la litologia.</translation></message>
  <message><location filename="../core/zoning/geology.py"/>
    <source>Geological units overlap on {hectares:.2f} ha, where the worse holds: {units}. Mend the geological map.</source>
    <translation>Le unità geologiche si sovrappongono su {hectares:.2f} ha, dove vale la peggiore: {units}. Correggere la carta geologica.</translation></message>
  <message><location filename="../core/zoning/graded.py"/>
    <source>So few soundings, all alike, say nothing of the uncertainty: the probability raster is empty.</source>
    <translation>Così poche prove, tutte uguali, non dicono nulla dell’incertezza: il raster della probabilità è vuoto.</translation></message>
  <message><location filename="../core/zoning/landslide_overlay.py"/>
    <source>Polygons of the MOPS that overlap, where the worse holds: rows {rows}.</source>
    <translation>Poligoni delle MOPS sovrapposti, dove vale il peggiore: righe {rows}.</translation></message>
  <message><location filename="../core/zoning/landslide_overlay.py"/>
    <source>Landslides that overlap and differ, where the worse holds: {sites}.</source>
    <translation>Frane sovrapposte e diverse tra loro, dove vale la peggiore: {sites}.</translation></message>
  <message><location filename="../core/zoning/landslide_overlay.py"/>
    <source>Landslides that the MOPS lacked, and that are laid on them as zones of attention: {sites}.</source>
    <translation>Frane che mancavano nelle MOPS, e che vi sono riportate come zone di attenzione: {sites}.</translation></message>
  <message><location filename="../core/zoning/landslide_overlay.py"/>
    <source>Landslides under which the MOPS keep the worse zone or displacement that they had: {sites}. To drop it, give the MOPS as they were before level 3.</source>
    <translation>Frane sotto le quali le MOPS mantengono la zona o lo spostamento peggiore che già avevano: {sites}. Per eliminarlo, fornire le MOPS com’erano prima del livello 3.</translation></message>
  <message><location filename="../core/zoning/landslides.py"/>
    <source>Sections that fail, or may move over 15 cm, outside the landslides of the inventory: {names}. A strip along each is a zone of attention, 3045. Map that landslide, add it to the inventory, and run again.</source>
    <translation>Sezioni instabili, o che possono spostarsi più di 15 cm, fuori dalle frane dell’inventario: {names}. Una fascia lungo ciascuna è zona di attenzione, 3045. Perimetrare quella frana, aggiungerla all’inventario e ripetere il calcolo.</translation></message>
  <message><location filename="../core/zoning/landslides.py"/>
    <source>row {row}</source>
    <translation>riga {row}</translation></message>
  <message><location filename="../core/zoning/landslides.py"/>
    <source>No landslide gets a zone, since these sections have no displacement: {sections}. A static analysis gives none. Run Slope stability with the shaking: AMAX and VMAX, or MOTIONS, HAZARD or RESPONSE.</source>
    <translation>Nessuna frana riceve una zona, perché queste sezioni non hanno spostamento: {sections}. Un’analisi statica non lo fornisce. Eseguire Stabilità dei versanti con lo scuotimento: AMAX e VMAX, oppure MOTIONS, HAZARD o RESPONSE.</translation></message>
  <message><location filename="../core/zoning/landslides.py"/>
    <source>No slip surface lies in a landslide. Check the CRS and the direction of the traces, or search each section over its landslide, with a line of the role 'centres' or 'slip'.</source>
    <translation>Nessuna superficie di scorrimento ricade in una frana. Controllare il SR e il verso delle tracce, o limitare la ricerca di ogni sezione alla sua frana, con una linea di ruolo 'centres' o 'slip'.</translation></message>
  <message><location filename="../core/zoning/landslides.py"/>
    <source>Sections with no trace of their name and length: {sections}. Give the traces they were cut along.</source>
    <translation>Sezioni senza una traccia di uguale nome e lunghezza: {sections}. Fornire le tracce lungo cui sono state ricavate.</translation></message>
  <message><location filename="../core/zoning/landslides.py"/>
    <source>Sections with no result: {sections}. See their status.</source>
    <translation>Sezioni senza risultato: {sections}. Vedere il loro stato.</translation></message>
  <message><location filename="../core/zoning/landslides.py"/>
    <source>Sections that fail without an earthquake, and make a zone of respect: {names}.</source>
    <translation>Sezioni instabili anche senza sisma, che danno una zona di rispetto: {names}.</translation></message>
  <message><location filename="../core/zoning/landslides.py"/>
    <source>Sections that fail after the shock, and make a zone of respect: {names}.</source>
    <translation>Sezioni instabili dopo il sisma, che danno una zona di rispetto: {names}.</translation></message>
  <message><location filename="../core/zoning/landslides.py"/>
    <source>Slip surfaces in no landslide: {names}.</source>
    <translation>Superfici di scorrimento fuori da ogni frana: {names}.</translation></message>
  <message><location filename="../core/zoning/landslides.py"/>
    <source>Sections that give no zone, since they have no displacement: {names}.</source>
    <translation>Sezioni che non danno una zona, perché non hanno spostamento: {names}.</translation></message>
  <message><location filename="../core/zoning/landslides.py"/>
    <source>Sections that are in doubt: {names}. Their notes say why.</source>
    <translation>Sezioni da rivedere: {names}. Il motivo è nelle loro note.</translation></message>
  <message><location filename="../core/zoning/landslides.py"/>
    <source>Sections from an earlier version, with no drained FS or with one record: {names}. They are in doubt: run Slope stability again.</source>
    <translation>Sezioni di una versione precedente, senza FS drenato o con una sola registrazione: {names}. Sono in dubbio: rieseguire Stabilità dei versanti.</translation></message>
  <message><location filename="../core/zoning/landslides.py"/>
    <source>Landslides that keep their code, as their section's surface lies elsewhere: {sites}.</source>
    <translation>Frane che mantengono il loro codice, perché la superficie della loro sezione è altrove: {sites}.</translation></message>
  <message><location filename="../core/zoning/landslides.py"/>
    <source>Landslides that keep their code, as no analysis covers half of their length: {sites}.</source>
    <translation>Frane che mantengono il loro codice, perché nessuna verifica copre metà della loro lunghezza: {sites}.</translation></message>
  <message><location filename="../core/zoning/landslides.py"/>
    <source>Landslides that keep their code, as their sections leave them in doubt: {sites}.</source>
    <translation>Frane che mantengono il loro codice, perché le sezioni le lasciano in dubbio: {sites}.</translation></message>
  <message><location filename="../core/zoning/landslides.py"/>
    <source>Landslides whose sections disagree, and which take the worst: {sites}.</source>
    <translation>Frane le cui sezioni non concordano, e che assumono la peggiore: {sites}.</translation></message>
  <message><location filename="../core/zoning/landslides.py"/>
    <source>Landslides that keep the worse zone or displacement that they had: {sites}. To drop it, give them their 30AM code again.</source>
    <translation>Frane che mantengono la zona o lo spostamento peggiore che già avevano: {sites}. Per eliminarlo, riassegnare loro il codice 30AM.</translation></message>
  <message><location filename="../core/zoning/local_effects.py"/>
    <source>The MOPS are cut only at an index of 2, 5 and 15. Set LPI_THRESHOLD to one of these, or give CPT_SITES.</source>
    <translation>Le MOPS sono suddivise solo agli indici 2, 5 e 15. Impostare LPI_THRESHOLD a uno di questi valori, o fornire CPT_SITES.</translation></message>
  <message><location filename="../core/zoning/local_effects.py"/>
    <source>Cones that do not clear their ground, where the MOPS show no liquefaction: {count}. The two disagree, and the worse holds. Make the MOPS again with the liquefaction zones of these cones.</source>
    <translation>Prove CPT che non escludono la liquefazione dove le MOPS non la indicano: {count}. I due dati non concordano, e vale il peggiore. Rifare le MOPS con le zone di liquefazione di queste prove.</translation></message>
  <message><location filename="../core/zoning/local_effects.py"/>
    <source>Polygons of the MOPS overlap on {hectares:.2f} ha. The worse of them holds there.</source>
    <translation>I poligoni delle MOPS si sovrappongono su {hectares:.2f} ha. Lì vale il peggiore.</translation></message>
  <message><location filename="../core/zoning/local_effects.py"/>
    <source>On {hectares:.2f} ha the MOPS have a code of liquefaction, and a lower index disagrees with it. The code holds.</source>
    <translation>Su {hectares:.2f} ha le MOPS hanno un codice di liquefazione, e un indice più basso non concorda. Vale il codice.</translation></message>
  <message><location filename="../core/zoning/microzone.py"/>
    <source>not assessed: too far from any velocity survey</source>
    <translation>non valutata: troppo lontana da ogni profilo di Vs</translation></message>
  <message><location filename="../core/zoning/microzone.py"/>
    <source>not assessed: no velocity survey in this geological unit</source>
    <translation>non valutata: nessun profilo di Vs in questa unità geologica</translation></message>
  <message><location filename="../core/zoning/microzone.py"/>
    <source>not assessed: its only velocity surveys may lie in another geological unit</source>
    <translation>non valutata: le sue sole indagini di velocità potrebbero ricadere in un’altra unità geologica</translation></message>
  <message><location filename="../core/zoning/microzone.py"/>
    <source>not assessed: mapped as a cover, but its stations are all on rock</source>
    <translation>non valutata: cartografata come copertura, ma le sue stazioni sono tutte su roccia</translation></message>
  <message><location filename="../core/zoning/microzone.py"/>
    <source>not assessed: zoned as rock, but a cone found a cover</source>
    <translation>non valutata: risulta roccia, ma una prova ha trovato una copertura</translation></message>
  <message><location filename="../core/zoning/mops.py"/>
    <source>The map has {count} different amplifying zones, and the SRAI standard has codes for 98. Raise MIN_AREA, take the coarser frequency classes, or group the geological units.</source>
    <translation>La carta ha {count} diverse zone suscettibili di amplificazione, e lo standard SRAI ha codici per 98. Aumentare MIN_AREA, usare le classi di frequenza più ampie, o accorpare le unità geologiche.</translation></message>
  <message><location filename="../core/zoning/mops.py"/>
    <source>The map has {count} amplifying zones, but the SRAI database lists only 50 codes.</source>
    <translation>La carta ha {count} zone suscettibili di amplificazione, ma la banca dati SRAI elenca solo 50 codici.</translation></message>
  <message><location filename="../core/zoning/selection.py"/>
    <source>Estimated velocities left out, since a measured profile is near or in the same unit: {sites}.</source>
    <translation>Velocità stimate escluse, perché c’è un profilo misurato vicino o nella stessa unità: {sites}.</translation></message>
  <message><location filename="../core/zoning/selection.py"/>
    <source>Stations at one place give different factors, and the worse holds: {sites}.</source>
    <translation>Stazioni nello stesso punto danno fattori diversi, e vale la peggiore: {sites}.</translation></message>
  <message><location filename="../core/zoning/selection.py"/>
    <source>H/V stations at one place give different classes of f0, and the lowest peak holds: {sites}.</source>
    <translation>Stazioni H/V nello stesso punto danno classi di f0 diverse, e vale il picco più basso: {sites}.</translation></message>
  <message><location filename="../core/zoning/stable_zones.py"/>
    <source>it had the stable code {code:.0f}, but it amplifies</source>
    <translation>aveva il codice di zona stabile {code:.0f}, ma amplifica</translation></message>
  <message><location filename="../core/zoning/stable_zones.py"/>
    <source>Stable zones with a factor over 1.04 become amplifying zones, since the worse holds: {zones}. Check their profiles and their limits.</source>
    <translation>Le zone stabili con un fattore maggiore di 1,04 diventano zone suscettibili di amplificazione, perché vale il dato peggiore: {zones}. Controllarne i profili e i limiti.</translation></message>
  <message><location filename="../core/zoning/units.py"/>
    <source>Geological units with more than one lithology: {units}. Each lithology is zoned from its own stations.</source>
    <translation>Unità geologiche con più di una litologia: {units}. Ogni litologia è zonata con le proprie stazioni.</translation></message>
  <message><location filename="../core/zoning/verdict.py"/>
    <source>Polygons whose tipo_i does not agree with their liquefaction index, by their rows: {rows}. The index is the worse, and holds.</source>
    <translation>Poligoni il cui tipo_i non concorda con l’indice di liquefazione, per riga: {rows}. L’indice è il peggiore, e prevale.</translation></message>
  <message><location filename="../core/zoning/verdict.py"/>
    <source>On {hectares:.2f} ha of cover no sounding is near enough to assess liquefaction. That ground has no code of instability, but it is not cleared: test it, or give it the code 3050 if it may liquefy.</source>
    <translation>Su {hectares:.2f} ha di coperture nessuna prova è abbastanza vicina per valutare la liquefazione. Quel terreno non ha un codice di instabilità, ma il fenomeno non vi è escluso: indagarlo, o assegnargli il codice 3050 se può liquefare.</translation></message>
  <message><location filename="../formats/ags.py"/>
    <source>it has no AGS group. Check that it is the right file.</source>
    <translation>non ha alcun gruppo AGS. Controllare che sia il file giusto.</translation></message>
  <message><location filename="../formats/ags.py"/>
    <source>{limit} lines to a row</source>
    <translation>{limit} linee per riga</translation></message>
  <message><location filename="../formats/ags.py"/>
    <source>{limit:,} groups</source>
    <translation>{limit:,} gruppi</translation></message>
  <message><location filename="../formats/ags.py"/>
    <source>{limit:,} headings to a group</source>
    <translation>{limit:,} campi per gruppo</translation></message>
  <message><location filename="../formats/archives.py"/>
    <source>{limit} MB</source>
    <translation>{limit} MB</translation></message>
  <message><location filename="../formats/archives.py"/>
    <source>its zip has a password or an unusual compression. Unpack it first</source>
    <translation>lo zip ha una password o una compressione insolita. Estrarlo prima</translation></message>
  <message><location filename="../formats/archives.py"/>
    <source>it is damaged: its zip cannot be unpacked. Get it again</source>
    <translation>è danneggiato: lo zip non si può estrarre. Procurarselo di nuovo</translation></message>
  <message><location filename="../formats/archives.py"/>
    <source>it cannot be read ({cause}). Check that you may open it</source>
    <translation>non si può leggere ({cause}). Controllare di avere il permesso di aprirlo</translation></message>
  <message><location filename="../formats/archives.py"/>
    <source>it is damaged: it is not a whole zip. Get it again</source>
    <translation>è danneggiato: non è uno zip completo. Procurarselo di nuovo</translation></message>
  <message><location filename="../formats/archives.py"/>
    <source>{limit:,} files</source>
    <translation>{limit:,} file</translation></message>
  <message><location filename="../formats/blow_counts.py"/>
    <source>row {row}: {fault}</source>
    <translation>riga {row}: {fault}</translation></message>
  <message><location filename="../formats/blow_counts.py"/>
    <source>no depth or no blow count</source>
    <translation>manca la profondità o il numero di colpi</translation></message>
  <message><location filename="../formats/cone/ags4.py"/>
    <source>{site} is in both {taken} and {left}: the first is taken</source>
    <translation>{site} è sia in {taken} sia in {left}: si prende il primo</translation></message>
  <message><location filename="../formats/cone/ags4.py"/>
    <source>it has no group STCN, SCPT or CPTT with depth, cone resistance and sleeve friction, but {groups}. Export it again with the cone tests.</source>
    <translation>non ha un gruppo STCN, SCPT o CPTT con profondità, resistenza alla punta e attrito laterale, ma {groups}. Esportarlo di nuovo con le prove CPT.</translation></message>
  <message><location filename="../formats/cone/ags4.py"/>
    <source>lines {lines} of {group} are damaged, and what they say of the sites is not read</source>
    <translation>le righe {lines} di {group} sono danneggiate, e ciò che dicono dei siti non è letto</translation></message>
  <message><location filename="../formats/cone/ags4.py"/>
    <source>{group}, from line {line}, lacks the location, depth, qc or fs, and is not read</source>
    <translation>{group}, dalla riga {line}, manca di ubicazione, profondità, qc o fs, e non è letto</translation></message>
  <message><location filename="../formats/cone/ags4.py"/>
    <source>{heading} states no unit, so the dictionary's {unit} is taken</source>
    <translation>{heading} non indica l'unità, quindi si prende quella del dizionario, {unit}</translation></message>
  <message><location filename="../formats/cone/ags4.py"/>
    <source>not as many cells as the header</source>
    <translation>numero di celle diverso dall’intestazione</translation></message>
  <message><location filename="../formats/cone/ags_site.py"/>
    <source>the test gives no water, so the shallowest strike in its hole is taken</source>
    <translation>la prova non indica la falda, quindi si prende la venuta d'acqua più superficiale del suo foro</translation></message>
  <message><location filename="../formats/cone/ags_site.py"/>
    <source>it has only local coordinates, {x:.10g}, {y:.10g}, on the grid '{grid}': give its position in SITE_TABLE</source>
    <translation>ha solo coordinate locali, {x:.10g}, {y:.10g}, nel sistema '{grid}': indicarne la posizione in SITE_TABLE</translation></message>
  <message><location filename="../formats/cone/ags_site.py"/>
    <source>{field} is '{text}' in the header, and is taken as not known</source>
    <translation>{field} vale '{text}' nell’intestazione ed è considerato ignoto</translation></message>
  <message><location filename="../formats/cone/ags_site.py"/>
    <source>its pushes have different area ratios: the commonest is taken</source>
    <translation>le spinte hanno rapporti delle aree diversi: si usa il più frequente</translation></message>
  <message><location filename="../formats/cone/among_readings.py"/>
    <source>from row {row} the depths start again under another header, as in a table of layers: those rows are left out. If they are readings, give them the first header and a name</source>
    <translation>dalla riga {row} le profondità ricominciano sotto un'altra intestazione, come in una tabella di strati: quelle righe sono escluse. Se sono letture, dare loro la prima intestazione e un nome</translation></message>
  <message><location filename="../formats/cone/among_readings.py"/>
    <source>not data</source>
    <translation>non sono dati</translation></message>
  <message><location filename="../formats/cone/bro.py"/>
    <source>it is XML, but has no cone test of the BRO. Export the readings as GEF or CSV.</source>
    <translation>è un XML, ma non contiene una prova CPT del BRO. Esportare le letture come GEF o CSV.</translation></message>
  <message><location filename="../formats/cone/bro.py"/>
    <source>its cone test has no values of {name}. Check that it is a whole test.</source>
    <translation>la prova CPT non ha valori di {name}. Controllare che sia completa.</translation></message>
  <message><location filename="../formats/cone/gef.py"/>
    <source>its GEF header has no end (#EOH), so the file is cut short. Get it again.</source>
    <translation>l’intestazione GEF non ha fine (#EOH), quindi il file è troncato. Procurarselo di nuovo.</translation></message>
  <message><location filename="../formats/cone/gef.py"/>
    <source>its GEF header has no column of {missing}. Check that it is a whole cone test.</source>
    <translation>l’intestazione GEF non ha la colonna di {missing}. Controllare che sia una prova CPT completa.</translation></message>
  <message><location filename="../formats/cone/gef.py"/>
    <source>it has {found} of its {count:g} rows, and may be cut short</source>
    <translation>ha {found} delle sue {count:g} righe, e potrebbe essere troncato</translation></message>
  <message><location filename="../formats/cone/gef.py"/>
    <source>cut short</source>
    <translation>troncata</translation></message>
  <message><location filename="../formats/cone/gef.py"/>
    <source>it is the GEF of a borehole, not of a cone test. Leave it out.</source>
    <translation>è il GEF di un sondaggio, non di una prova CPT. Escluderlo.</translation></message>
  <message><location filename="../formats/cone/gef.py"/>
    <source>it is a {report}, not a cone test. Leave it out.</source>
    <translation>è un {report}, non una prova CPT. Escluderlo.</translation></message>
  <message><location filename="../formats/cone/gef.py"/>
    <source>'{taken}' is read, and not its like: {columns}</source>
    <translation>si legge '{taken}', e non le colonne analoghe: {columns}</translation></message>
  <message><location filename="../formats/cone/gef_site.py"/>
    <source>the water level is 0 in the header, and is taken as not measured</source>
    <translation>nell’intestazione il livello di falda è 0, ed è considerato non misurato</translation></message>
  <message><location filename="../formats/cone/gef_site.py"/>
    <source>its header is taken to give the latitude before the longitude</source>
    <translation>si assume che l'intestazione dia la latitudine prima della longitudine</translation></message>
  <message><location filename="../formats/cone/headers.py"/>
    <source>its header speaks of a mechanical and an electric cone: mechanical is taken</source>
    <translation>l'intestazione parla di punta meccanica e di punta elettrica: è considerata meccanica</translation></message>
  <message><location filename="../formats/cone/headers.py"/>
    <source>columns that are not needed: {columns}</source>
    <translation>colonne non necessarie: {columns}</translation></message>
  <message><location filename="../formats/cone/headers.py"/>
    <source>the pore pressure in {columns} is not said to be u2, and is not read, so qc is not corrected for it</source>
    <translation>la pressione interstiziale in {columns} non è indicata come u2 e non è letta, quindi qc non ne è corretta</translation></message>
  <message><location filename="../formats/cone/headers.py"/>
    <source>there is no qc, so qt is taken, and is not corrected again</source>
    <translation>manca qc, per cui si usa qt, senza correggerla di nuovo</translation></message>
  <message><location filename="../formats/cone/headers.py"/>
    <source>the kind of cone, '{kind}', is not known here: if it is mechanical, say so in cone</source>
    <translation>il tipo di punta, '{kind}', non è noto: se è meccanica, indicarlo in cone</translation></message>
  <message><location filename="../formats/cone/numbered_columns.py"/>
    <source>its own headers hold, and not {columns} of COLUMNS: for that, import it alone</source>
    <translation>valgono le sue intestazioni, e non {columns} di COLUMNS: per imporlo, importare il file da solo</translation></message>
  <message><location filename="../formats/cone/ratios.py"/>
    <source>the column '{header}' is a ratio and not fs, and is not plainly fs/qc in % or qc/fs. Add a column of fs.</source>
    <translation>la colonna '{header}' è un rapporto e non fs, e non è chiaramente fs/qc in % né qc/fs. Aggiungere una colonna di fs.</translation></message>
  <message><location filename="../formats/cone/ratios.py"/>
    <source>there is no fs, so it is computed from qc and '{header}'</source>
    <translation>manca fs, che viene quindi calcolato da qc e '{header}'</translation></message>
  <message><location filename="../formats/cone/reader.py"/>
    <source>it has no row with a depth, qc and fs ({dropped}). Check its columns.</source>
    <translation>non ha righe con profondità, qc e fs ({dropped}). Controllarne le colonne.</translation></message>
  <message><location filename="../formats/cone/reader.py"/>
    <source>no rows</source>
    <translation>nessuna riga</translation></message>
  <message><location filename="../formats/cone/reader.py"/>
    <source>{sites} could all be {row} of SITE_TABLE, so only an exact name takes its row</source>
    <translation>{sites} potrebbero essere tutte {row} di SITE_TABLE, perciò solo il nome esatto ne prende la riga</translation></message>
  <message><location filename="../formats/cone/reader.py"/>
    <source>{site} is in SITE_TABLE {count} times, so nothing is taken from there</source>
    <translation>{site} compare {count} volte in SITE_TABLE, per cui da lì non si prende nulla</translation></message>
  <message><location filename="../formats/cone/reader.py"/>
    <source>the sounding {number} is taken as {row} of SITE_TABLE</source>
    <translation>la prova {number} è identificata con {row} di SITE_TABLE</translation></message>
  <message><location filename="../formats/cone/reader.py"/>
    <source>its header says electric and SITE_TABLE mechanical: mechanical is taken</source>
    <translation>l'intestazione indica la punta elettrica e SITE_TABLE quella meccanica: è considerata meccanica</translation></message>
  <message><location filename="../formats/cone/reader.py"/>
    <source>its header has the water at {stated:g} m and SITE_TABLE at {other:g} m: the shallower is taken</source>
    <translation>l’intestazione dà la falda a {stated:g} m e SITE_TABLE a {other:g} m: si prende la più superficiale</translation></message>
  <message><location filename="../formats/cone/reader.py"/>
    <source>the name {old} is not this sounding's alone, so it is called {new}</source>
    <translation>il nome {old} non è solo di questa prova, che viene quindi chiamata {new}</translation></message>
  <message><location filename="../formats/cone/reader.py"/>
    <source>its position is SITE_TABLE's, since its header's is on the grid '{grid}'</source>
    <translation>la posizione è quella di SITE_TABLE, perché quella dell'intestazione è nel sistema '{grid}'</translation></message>
  <message><location filename="../formats/cone/reader.py"/>
    <source>named {old} in its file</source>
    <translation>chiamata {old} nel suo file</translation></message>
  <message><location filename="../formats/cone/sounding.py"/>
    <source>depths are written negative, and are taken as positive</source>
    <translation>le profondità sono scritte negative e sono considerate positive</translation></message>
  <message><location filename="../formats/cone/sounding.py"/>
    <source>qc and fs are implausible for a soil: check their units, QC_UNIT and FS_UNIT</source>
    <translation>qc e fs non sono plausibili per un terreno: controllarne le unità, QC_UNIT e FS_UNIT</translation></message>
  <message><location filename="../formats/cone/sounding.py"/>
    <source>the depths start again part of the way down: if these are two soundings, name each</source>
    <translation>le profondità ricominciano a metà tabella: se sono due prove, dare un nome a ciascuna</translation></message>
  <message><location filename="../formats/cone/sounding.py"/>
    <source>{site}{doubt}</source>
    <translation>{site}{doubt}</translation></message>
  <message><location filename="../formats/cone/sounding.py"/>
    <source>{partition} is empty, void or no number</source>
    <translation>{partition} è vuoto, nullo o non numerico</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>left out: {fault}</source>
    <translation>escluso: {fault}</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>sheet '{sheet}'</source>
    <translation>foglio '{sheet}'</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>USGS text</source>
    <translation>testo USGS</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>the file gives Ct as {values}, and {ct:g} is taken. If that is wrong, correct the file</source>
    <translation>il file indica per Ct i valori {values}, e si assume {ct:g}. Se è sbagliato, correggere il file</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>the gauge readings say kg: if they are forces already, set CT to 1</source>
    <translation>le letture di campagna sono indicate in kg: se sono già forze, impostare CT a 1</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>no unit that is known here is given for {columns}. Set {parameters}.</source>
    <translation>non è indicata un’unità riconosciuta per {columns}. Impostare {parameters}.</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>u2 is no number, and is left empty, in rows {rows}</source>
    <translation>u2 non è un numero, e resta vuoto, nelle righe {rows}</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>'{fs}' is larger than '{qc}', as the gauge readings of a mechanical cone are. If they are those, set COLUMNS to 'tip_reading={tip}; total_reading={total}'.</source>
    <translation>'{fs}' è maggiore di '{qc}', come nelle letture di campagna di una punta meccanica. Se lo sono, impostare COLUMNS a 'tip_reading={tip}; total_reading={total}'.</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>the column '{header}' has no unit, and takes {unit} from the one beside it. If that is wrong, set FS_UNIT</source>
    <translation>la colonna '{header}' non ha unità, e prende {unit} da quella accanto. Se non è così, impostare FS_UNIT</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>the depths are intervals, and each reading is put at the bottom of its own</source>
    <translation>le profondità sono intervalli, e ogni lettura è posta alla base del proprio</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>the column '{header}' falls, as heights do. Name the column of depths in COLUMNS.</source>
    <translation>la colonna '{header}' decresce, come fanno le quote. Indicare in COLUMNS la colonna delle profondità.</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>the column '{header}' has no unit, and does not look like metres. Set DEPTH_UNIT.</source>
    <translation>la colonna '{header}' non ha unità e non sembra in metri. Impostare DEPTH_UNIT.</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>its own Ct is {stated:g} and CT is {given:g}: {ct:g} is taken</source>
    <translation>la Ct del file è {stated:g} e CT vale {given:g}: si usa {ct:g}</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>it has the gauge readings of a mechanical cone, but not the constant that turns them into kg. Set CT.</source>
    <translation>contiene le letture di campagna di una punta meccanica, ma non la costante che le trasforma in kg. Impostare CT.</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>mechanical cone readings in {format}</source>
    <translation>letture di punta meccanica in {format}</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>left out: sheet '{sheet}': {fault}</source>
    <translation>escluso: foglio '{sheet}': {fault}</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>sheet '{sheet}' has no table that is known here</source>
    <translation>il foglio '{sheet}' non ha tabelle riconosciute</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>the column '{header}'</source>
    <translation>la colonna '{header}'</translation></message>
  <message><location filename="../formats/cone/tables.py"/>
    <source>units of {ct:g} kg (Ct)</source>
    <translation>unità di {ct:g} kg (Ct)</translation></message>
  <message><location filename="../formats/cone/water.py"/>
    <source>the water is at a height of {level:g} m, but the ground's is not given: give its depth in SITE_TABLE</source>
    <translation>la falda è a quota {level:g} m, ma manca la quota del piano campagna: indicarne la profondità in SITE_TABLE</translation></message>
  <message><location filename="../formats/cone/water.py"/>
    <source>the water level, {level:g} m, may be a depth or a height, with the ground at {ground:g} m: it is taken as {shallow:g} m deep, the shallower. If it is {deep:g} m deep, correct gwt_m in the sites</source>
    <translation>il livello di falda, {level:g} m, può essere una profondità o una quota, con il piano campagna a {ground:g} m: si prende la profondità minore, {shallow:g} m. Se è a {deep:g} m di profondità, correggere gwt_m nei siti</translation></message>
  <message><location filename="../formats/cone/water.py"/>
    <source>by its header the water stands {height:g} m above the ground, so its depth is 0. If it is below the ground, correct gwt_m in the sites</source>
    <translation>secondo l'intestazione l'acqua è {height:g} m sopra il piano campagna, quindi la sua profondità è 0. Se è sotto il piano campagna, correggere gwt_m nei siti</translation></message>
  <message><location filename="../formats/cone/water.py"/>
    <source>the water depth is the ground's level, {ground:g} m, less the water's, {level:g} m</source>
    <translation>la profondità della falda è la quota del terreno, {ground:g} m, meno quella dell’acqua, {level:g} m</translation></message>
  <message><location filename="../formats/cone/water.py"/>
    <source>the water level, {level:g} m, is taken as a depth</source>
    <translation>il livello di falda, {level:g} m, è considerato una profondità</translation></message>
  <message><location filename="../formats/damage.py"/>
    <source>it is damaged: {cause}. Copy or export it again from the instrument</source>
    <translation>è danneggiato: {cause}. Copiarlo o esportarlo di nuovo dallo strumento</translation></message>
  <message><location filename="../formats/damage.py"/>
    <source>it is truncated: {cause}. Copy or export it again from the instrument</source>
    <translation>è troncato: {cause}. Copiarlo o esportarlo di nuovo dallo strumento</translation></message>
  <message><location filename="../formats/factor_table.py"/>
    <source>{file} holds no table of factors. Give it the columns factor, h_m (only in a table by thickness), vs_ms and value; or lay it out as printed, with the velocities along a row and the factor's name above or beside.</source>
    <translation>{file} non contiene una tabella di fattori. Usare le colonne factor, h_m (solo nelle tabelle per spessore), vs_ms e value; oppure disporla come è stampata, con le velocità lungo una riga e il nome del fattore sopra o a fianco.</translation></message>
  <message><location filename="../formats/factor_table.py"/>
    <source>a table with a row for each value needs both columns, factor and value</source>
    <translation>una tabella con una riga per valore richiede entrambe le colonne factor e value</translation></message>
  <message><location filename="../formats/factor_table.py"/>
    <source>it has more cells than the header: with decimal commas, separate with ;</source>
    <translation>ha più celle dell’intestazione: con la virgola decimale, separare con ;</translation></message>
  <message><location filename="../formats/factor_table.py"/>
    <source>the factor has no name: fill it in</source>
    <translation>il fattore non ha nome: compilarlo</translation></message>
  <message><location filename="../formats/factor_table.py"/>
    <source>no factor is named for this grid: write its name, such as FA PGA, above it</source>
    <translation>per questo abaco non è indicato il fattore: scriverne il nome sopra, per esempio FA PGA</translation></message>
  <message><location filename="../formats/factor_table.py"/>
    <source>its cells do not line up under the velocities: check those, and write - in an empty cell</source>
    <translation>le celle non sono allineate sotto le velocità: controllarle, e scrivere - nelle celle vuote</translation></message>
  <message><location filename="../formats/factor_table.py"/>
    <source>'{name}' starts like another factor: give it a shorter name</source>
    <translation>'{name}' inizia come un altro fattore: dargli un nome più breve</translation></message>
  <message><location filename="../formats/factor_table.py"/>
    <source>{column} is '{text}', which is no number: correct it</source>
    <translation>{column} vale '{text}', che non è un numero: correggerlo</translation></message>
  <message><location filename="../formats/factor_table.py"/>
    <source>{column} is {text}, outside {low:g} to {high:g}: check its unit and decimal mark, or leave it empty</source>
    <translation>{column} vale {text}, fuori dall’intervallo da {low:g} a {high:g}: controllare unità e separatore decimale, o lasciarlo vuoto</translation></message>
  <message><location filename="../formats/factor_table.py"/>
    <source>{file}, row {row}: {fault}.</source>
    <translation>{file}, riga {row}: {fault}.</translation></message>
  <message><location filename="../formats/files.py"/>
    <source>{place}: {fault}</source>
    <translation>{place}: {fault}</translation></message>
  <message><location filename="../formats/files.py"/>
    <source>{folder} is a folder. Give it in {name}_FOLDER.</source>
    <translation>{folder} è una cartella. Indicarla in {name}_FOLDER.</translation></message>
  <message><location filename="../formats/files.py"/>
    <source>Give either a file in {name} or a folder in {name}_FOLDER.</source>
    <translation>Indicare un file in {name} oppure una cartella in {name}_FOLDER.</translation></message>
  <message><location filename="../formats/files.py"/>
    <source>{folder} has no files. Check {name}_FOLDER.</source>
    <translation>{folder} non contiene file. Controllare {name}_FOLDER.</translation></message>
  <message><location filename="../formats/files.py"/>
    <source>there is no such file. Check the path.</source>
    <translation>il file non esiste. Controllare il percorso.</translation></message>
  <message><location filename="../formats/files.py"/>
    <source>it is beyond the limit of {limit}. Split it, or check that it is the right file.</source>
    <translation>supera il limite di {limit}. Dividerlo, o controllare che sia il file giusto.</translation></message>
  <message><location filename="../formats/files.py"/>
    <source>{limit:,} rows</source>
    <translation>{limit:,} righe</translation></message>
  <message><location filename="../formats/files.py"/>
    <source>{limit:,} cells</source>
    <translation>{limit:,} celle</translation></message>
  <message><location filename="../formats/files.py"/>
    <source>it cannot be read ({cause}). Check that you may open it.</source>
    <translation>non si può leggere ({cause}). Controllare di avere il permesso di aprirlo.</translation></message>
  <message><location filename="../formats/files.py"/>
    <source>it is neither text nor a workbook. Export the data as CSV or xlsx.</source>
    <translation>non è né testo né un foglio di calcolo. Esportare i dati come CSV o xlsx.</translation></message>
  <message><location filename="../formats/files.py"/>
    <source>its XML declares a document type or entities, which are not expanded. Export it again.</source>
    <translation>il suo XML dichiara un tipo di documento o delle entità, che non vengono espanse. Esportarlo di nuovo.</translation></message>
  <message><location filename="../formats/files.py"/>
    <source>{limit} levels of XML</source>
    <translation>{limit} livelli di XML</translation></message>
  <message><location filename="../formats/files.py"/>
    <source>{limit:,} XML elements</source>
    <translation>{limit:,} elementi XML</translation></message>
  <message><location filename="../formats/files.py"/>
    <source>its XML is damaged ({cause}). Get the file again.</source>
    <translation>il suo XML è danneggiato ({cause}). Procurarsi di nuovo il file.</translation></message>
  <message><location filename="../formats/hazard_grid.py"/>
    <source>it is not the hazard grid, whose rows have ID, LON and LAT, then ag, F0 and Tc* for nine return periods. Give the ministry's file spettri2008.</source>
    <translation>non è il reticolo di pericolosità, le cui righe hanno ID, LON e LAT, poi ag, F0 e Tc* per nove periodi di ritorno. Fornire il file ministeriale spettri2008.</translation></message>
  <message><location filename="../formats/hazard_grid.py"/>
    <source>row {row} has '{text}' for {column}, which is no number. Get the file again.</source>
    <translation>la riga {row} ha '{text}' per {column}, che non è un numero. Procurarsi di nuovo il file.</translation></message>
  <message><location filename="../formats/hazard_grid.py"/>
    <source>in row {row}, {column} is no value of the hazard grid. A spreadsheet may have changed the numbers or the order of the columns: give the ministry's file as it came.</source>
    <translation>nella riga {row}, {column} non è un valore del reticolo di pericolosità. Un foglio di calcolo può aver alterato i numeri o l’ordine delle colonne: fornire il file ministeriale originale.</translation></message>
  <message><location filename="../formats/hazard_grid.py"/>
    <source>node {node} is there twice, with different values. Get the file again.</source>
    <translation>il nodo {node} compare due volte, con valori diversi. Procurarsi di nuovo il file.</translation></message>
  <message><location filename="../formats/hazard_grid.py"/>
    <source>its IDs do not join its nodes into the cells of the hazard grid. Keep the ministry's column ID, and at least the four nodes around your sites.</source>
    <translation>gli ID non uniscono i nodi nelle maglie del reticolo di pericolosità. Conservare la colonna ID ministeriale e almeno i quattro nodi intorno ai siti.</translation></message>
  <message><location filename="../formats/hazard_grid.py"/>
    <source>{name} at {years} years</source>
    <translation>{name} a {years} anni</translation></message>
  <message><location filename="../formats/hazard_grid.py"/>
    <source>ag at {reference_period_y} years</source>
    <translation>ag a {reference_period_y} anni</translation></message>
  <message><location filename="../formats/headed_tables.py"/>
    <source>row {row} does not have the {count} cells of its header, so its values cannot be told apart. Save the table with ';' between the cells.</source>
    <translation>la riga {row} non ha le {count} celle dell’intestazione, per cui i suoi valori non si distinguono. Salvare la tabella con ';' tra le celle.</translation></message>
  <message><location filename="../formats/headed_tables.py"/>
    <source>row {row} is the header of another table. Put all the rows under one header.</source>
    <translation>la riga {row} è l’intestazione di un’altra tabella. Riunire tutte le righe sotto una sola intestazione.</translation></message>
  <message><location filename="../formats/motions/columns.py"/>
    <source>its rows differ in length, so it is damaged or cut short. Get it again</source>
    <translation>le righe hanno lunghezze diverse, quindi è danneggiato o troncato. Procurarselo di nuovo</translation></message>
  <message><location filename="../formats/motions/columns.py"/>
    <source>it has {count} columns. Keep only the time and one horizontal acceleration</source>
    <translation>ha {count} colonne. Tenere solo il tempo e un’accelerazione orizzontale</translation></message>
  <message><location filename="../formats/motions/columns.py"/>
    <source>its first column is not a time at even steps. Export it again at one step, with more digits</source>
    <translation>la prima colonna non è un tempo a passo costante. Esportarlo di nuovo a passo costante, con più cifre</translation></message>
  <message><location filename="../formats/motions/columns.py"/>
    <source>it is a spectrum or another short table, not a motion. Give the accelerogram</source>
    <translation>è uno spettro o un’altra tabella breve, non una storia temporale. Fornire l’accelerogramma</translation></message>
  <message><location filename="../formats/motions/columns.py"/>
    <source>it has no column of samples. Give PEER AT2, ESM or ITACA ASCII, or one or two columns</source>
    <translation>non ha una colonna di campioni. Fornire PEER AT2, ASCII di ESM o ITACA, oppure una o due colonne</translation></message>
  <message><location filename="../formats/motions/columns.py"/>
    <source>it holds strain or stress, not acceleration. Give the accelerogram</source>
    <translation>contiene deformazioni o tensioni, non accelerazioni. Fornire l’accelerogramma</translation></message>
  <message><location filename="../formats/motions/components.py"/>
    <source>its name is that of a vertical component, but its header says horizontal, and it is used</source>
    <translation>il nome è quello di una componente verticale, ma l'intestazione la dice orizzontale, ed è usata</translation></message>
  <message><location filename="../formats/motions/components.py"/>
    <source>by its name it is a vertical component. Give a horizontal one, or rename it if it is one</source>
    <translation>dal nome è una componente verticale. Fornirne una orizzontale, o rinominare il file se lo è</translation></message>
  <message><location filename="../formats/motions/esm.py"/>
    <source>it is unprocessed: prefer the processed record</source>
    <translation>non è processato: preferire la registrazione processata</translation></message>
  <message><location filename="../formats/motions/esm.py"/>
    <source>it was recorded on subsoil {subsoil}, and is used as rock</source>
    <translation>è registrato su sottosuolo {subsoil}, ed è usato come se fosse su roccia</translation></message>
  <message><location filename="../formats/motions/knet.py"/>
    <source>it was recorded down a borehole, and is used as if on an outcrop</source>
    <translation>è stato registrato in foro, ed è usato come se fosse su affioramento</translation></message>
  <message><location filename="../formats/motions/knet.py"/>
    <source>it is damaged: its scale factor or sampling frequency cannot be read. Get it again</source>
    <translation>è danneggiato: il fattore di scala o la frequenza di campionamento non sono leggibili. Procurarselo di nuovo</translation></message>
  <message><location filename="../formats/motions/knet.py"/>
    <source>it is empty. Get it again</source>
    <translation>è vuoto. Procurarselo di nuovo</translation></message>
  <message><location filename="../formats/motions/knet.py"/>
    <source>its peak is {peak:.4g} gal, but its header says {stated:g}: check it</source>
    <translation>il suo picco è {peak:.4g} gal, ma l'intestazione dice {stated:g}: controllarlo</translation></message>
  <message><location filename="../formats/motions/peer.py"/>
    <source>it is damaged: its NPTS and DT cannot be read. Get it again</source>
    <translation>è danneggiato: NPTS e DT non sono leggibili. Procurarselo di nuovo</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>{pga:.3g} g</source>
    <translation>{pga:.3g} g</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>no unit</source>
    <translation>senza unità</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>{file}: {duration:.1f} s, {peak}.</source>
    <translation>{file}: {duration:.1f} s; {peak}.</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>Left out: {files}. {file}: {remark}.</source>
    <translation>Esclusi: {files}. {file}: {remark}.</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>Note on {files}. {file}: {remark}.</source>
    <translation>Nota su {files}. {file}: {remark}.</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>it is empty</source>
    <translation>è vuoto</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>No file is a horizontal accelerogram. {file}: {cause}.</source>
    <translation>Nessun file è un accelerogramma orizzontale. {file}: {cause}.</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>its header leaves the size of its samples in doubt, so only their shape is used</source>
    <translation>l'intestazione lascia in dubbio l'ampiezza dei campioni, quindi se ne usa solo la forma</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>it does not state its unit. Choose it in MOTION_UNIT</source>
    <translation>non dichiara l’unità di misura. Sceglierla in MOTION_UNIT</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>all its samples are the same. Get it again</source>
    <translation>i campioni sono tutti uguali. Procurarselo di nuovo</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>it is read in {unit}, as it states, and not in MOTION_UNIT</source>
    <translation>è letto in {unit}, come dichiara, e non nell’unità di MOTION_UNIT</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>its first number, {value:g}, is no sample. Remove it</source>
    <translation>il primo numero, {value:g}, non è un campione. Eliminarlo</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>its mean is not 0, and is removed</source>
    <translation>la media non è 0 e viene sottratta</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>Correct the unit in its header</source>
    <translation>Correggere l'unità nell'intestazione</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>Choose another in MOTION_UNIT</source>
    <translation>Sceglierne un'altra in MOTION_UNIT</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>read in {unit}, its peak is {pga:.3g} g. {remedy}</source>
    <translation>letto in {unit}, il suo picco è {pga:.3g} g. {remedy}</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>it states no time step in seconds. Give it in TIME_STEP</source>
    <translation>non dichiara un passo temporale in secondi. Indicarlo in TIME_STEP</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>its time step is {step:g} s, outside {low:g} to {high:g} s. Correct it</source>
    <translation>il passo temporale è {step:g} s, fuori dall’intervallo da {low:g} a {high:g} s. Correggerlo</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>it lasts only {duration:g} s. Check its time step</source>
    <translation>dura solo {duration:g} s. Controllare il passo temporale</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>{limit:,} samples</source>
    <translation>{limit:,} campioni</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>it is the same record as {twin}</source>
    <translation>è la stessa registrazione di {twin}</translation></message>
  <message><location filename="../formats/motions/reader.py"/>
    <source>it is not text, or is too long. Give PEER AT2, ESM or ITACA ASCII, or one or two columns</source>
    <translation>non è testo, o è troppo lungo. Fornire PEER AT2, ASCII di ESM o ITACA, oppure una o due colonne</translation></message>
  <message><location filename="../formats/motions/record.py"/>
    <source>it is damaged: line {line:,} is not numbers, but '{text}'. Get it again, with one record a file</source>
    <translation>è danneggiato: la riga {line:,} non contiene numeri, ma '{text}'. Procurarselo di nuovo, con una registrazione per file</translation></message>
  <message><location filename="../formats/motions/record.py"/>
    <source>it is truncated: it has {found:,} of its {count:,.0f} samples. Get it again</source>
    <translation>è troncato: ha {found:,} dei suoi {count:,.0f} campioni. Procurarselo di nuovo</translation></message>
  <message><location filename="../formats/motions/record.py"/>
    <source>it has {found:,} numbers, but its header says {count:,.0f} samples. Get it again</source>
    <translation>ha {found:,} numeri, ma l’intestazione dichiara {count:,.0f} campioni. Procurarselo di nuovo</translation></message>
  <message><location filename="../formats/motions/record.py"/>
    <source>it holds velocity or displacement, not acceleration. Give the accelerogram</source>
    <translation>contiene velocità o spostamenti, non accelerazioni. Fornire l’accelerogramma</translation></message>
  <message><location filename="../formats/motions/record.py"/>
    <source>it is a spectrum, not a motion. Give the accelerogram; a spectrum to match goes in TARGET</source>
    <translation>è uno spettro, non una storia temporale. Fornire l’accelerogramma; lo spettro di riferimento va in TARGET</translation></message>
  <message><location filename="../formats/motions/record.py"/>
    <source>it is a vertical component. Give a horizontal one</source>
    <translation>è una componente verticale. Fornirne una orizzontale</translation></message>
  <message><location filename="../formats/motions/scaling.py"/>
    <source>by its peak, '{line}' is applied already</source>
    <translation>a giudicare dal picco, '{line}' è già applicato</translation></message>
  <message><location filename="../formats/motions/scaling.py"/>
    <source>its header says '{line}', but not whether that is applied. If it is, remove that line; if not, write 'multiply by {factor:.10g}' in its place</source>
    <translation>l'intestazione dice '{line}', ma non se è già applicato. Se lo è, togliere quella riga; altrimenti scrivere al suo posto 'moltiplicare per {factor:.10g}'</translation></message>
  <message><location filename="../formats/motions/scaling.py"/>
    <source>its samples are multiplied by {factor:.6g}, as its header says</source>
    <translation>i campioni sono moltiplicati per {factor:.6g}, come dice l'intestazione</translation></message>
  <message><location filename="../formats/motions/scaling.py"/>
    <source>its header says '{line}', which is no plain unit of acceleration. Add a first line such as 'multiply by 0.001 to get g', with its own factor</source>
    <translation>l'intestazione dice '{line}', che non è una semplice unità di accelerazione. Aggiungere una prima riga come 'moltiplicare per 0,001 per avere g', con il fattore giusto</translation></message>
  <message><location filename="../formats/noise/columns.py"/>
    <source>it has no rows of numbers</source>
    <translation>non ha righe di numeri</translation></message>
  <message><location filename="../formats/noise/columns.py"/>
    <source>{limit} columns</source>
    <translation>{limit} colonne</translation></message>
  <message><location filename="../formats/noise/columns.py"/>
    <source>it has a line of millions of characters</source>
    <translation>ha una riga di milioni di caratteri</translation></message>
  <message><location filename="../formats/noise/columns.py"/>
    <source>line {line:,} is not {count} numbers, but '{text}'</source>
    <translation>la riga {line:,} non contiene {count} numeri, ma '{text}'</translation></message>
  <message><location filename="../formats/noise/contents.py"/>
    <source>its file is cut short: {held:,.0f} of its {length:,.0f} s are read</source>
    <translation>il file è troncato: sono letti {held:,.0f} dei suoi {length:,.0f} s</translation></message>
  <message><location filename="../formats/noise/curves.py"/>
    <source>it needs {least} frequencies or more, in order</source>
    <translation>servono almeno {least} frequenze, in ordine</translation></message>
  <message><location filename="../formats/noise/curves.py"/>
    <source>its values are about {value:.3g}, so it is no H/V curve. Export the ratio</source>
    <translation>i valori sono intorno a {value:.3g}, quindi non è una curva H/V. Esportare il rapporto</translation></message>
  <message><location filename="../formats/noise/curves.py"/>
    <source>f0 from windows</source>
    <translation>f0 dalle finestre</translation></message>
  <message><location filename="../formats/noise/headers.py"/>
    <source>the start in its header, '{text}', is no date and time</source>
    <translation>l’inizio indicato nell’intestazione, '{text}', non è una data con l’ora</translation></message>
  <message><location filename="../formats/noise/miniseed.py"/>
    <source>{limit:,} channels</source>
    <translation>{limit:,} canali</translation></message>
  <message><location filename="../formats/noise/miniseed.py"/>
    <source>it holds no samples of motion. Check that it is the recording, and not the instrument's log</source>
    <translation>non contiene campioni di moto. Controllare che sia la registrazione e non il log dello strumento</translation></message>
  <message><location filename="../formats/noise/miniseed.py"/>
    <source>the sampling rate of its channel {channel} changes. Export each measurement by itself</source>
    <translation>la frequenza di campionamento del canale {channel} cambia. Esportare ogni misura separatamente</translation></message>
  <message><location filename="../formats/noise/miniseed.py"/>
    <source>{limit:,} gaps</source>
    <translation>{limit:,} interruzioni</translation></message>
  <message><location filename="../formats/noise/miniseed.py"/>
    <source>its encoding, number {number}, is not read. Export it as Steim 1 or 2, integers or reals</source>
    <translation>la sua codifica, numero {number}, non è supportata. Esportarlo come Steim 1 o 2, interi o reali</translation></message>
  <message><location filename="../formats/noise/miniseed.py"/>
    <source>a record does not hold the samples that it declares</source>
    <translation>un record non contiene i campioni che dichiara</translation></message>
  <message><location filename="../formats/noise/miniseed3.py"/>
    <source>none of its records has the right check sum</source>
    <translation>nessuno dei suoi record ha la somma di controllo corretta</translation></message>
  <message><location filename="../formats/noise/miniseed3.py"/>
    <source>{count:,} of its {total:,} records fail their check sum, and are left out</source>
    <translation>{count:,} dei suoi {total:,} record hanno la somma di controllo errata e sono esclusi</translation></message>
  <message><location filename="../formats/noise/miniseed3.py"/>
    <source>the record at byte {byte:,} has an impossible header</source>
    <translation>il record al byte {byte:,} ha un’intestazione impossibile</translation></message>
  <message><location filename="../formats/noise/miniseed3.py"/>
    <source>{limit:,} records</source>
    <translation>{limit:,} record</translation></message>
  <message><location filename="../formats/noise/miniseed3.py"/>
    <source>there is no record at byte {byte:,}</source>
    <translation>non c’è un record al byte {byte:,}</translation></message>
  <message><location filename="../formats/noise/miniseed3.py"/>
    <source>it ends before its first record does</source>
    <translation>termina prima della fine del primo record</translation></message>
  <message><location filename="../formats/noise/order.py"/>
    <source>its header names more than one of its channels ({numbers}) as the vertical. Delete the line that is wrong</source>
    <translation>l’intestazione indica più canali ({numbers}) come verticale. Eliminare la riga errata</translation></message>
  <message><location filename="../formats/noise/plain.py"/>
    <source>its last line is not a whole row, and is left out</source>
    <translation>l’ultima riga è incompleta ed è esclusa</translation></message>
  <message><location filename="../formats/noise/plain.py"/>
    <source>its columns {numbers} are not read</source>
    <translation>le colonne {numbers} non sono lette</translation></message>
  <message><location filename="../formats/noise/plain.py"/>
    <source>it has no three columns of samples</source>
    <translation>non ha tre colonne di campioni</translation></message>
  <message><location filename="../formats/noise/plain.py"/>
    <source>the unit of its times is not known, and so nor is its sampling rate: set SAMPLE_RATE</source>
    <translation>l’unità dei tempi non è nota, e quindi nemmeno la frequenza di campionamento: impostare SAMPLE_RATE</translation></message>
  <message><location filename="../formats/noise/plain.py"/>
    <source>it does not give its sampling rate: set SAMPLE_RATE</source>
    <translation>non indica la frequenza di campionamento: impostare SAMPLE_RATE</translation></message>
  <message><location filename="../formats/noise/plain.py"/>
    <source>its sampling rate comes to {rate:g} Hz. Correct its header or its times</source>
    <translation>la frequenza di campionamento risulta di {rate:g} Hz. Correggere l’intestazione o i tempi</translation></message>
  <message><location filename="../formats/noise/plain.py"/>
    <source>its sampling rate is SAMPLE_RATE, {rate:g} Hz</source>
    <translation>la frequenza di campionamento è quella di SAMPLE_RATE, {rate:g} Hz</translation></message>
  <message><location filename="../formats/noise/plain.py"/>
    <source>its own sampling rate, {rate:g} Hz, goes before SAMPLE_RATE</source>
    <translation>la frequenza di campionamento del file, {rate:g} Hz, prevale su SAMPLE_RATE</translation></message>
  <message><location filename="../formats/noise/plain.py"/>
    <source>column {number} of its file is the vertical, by VERTICAL</source>
    <translation>la colonna {number} del file è la componente verticale, secondo VERTICAL</translation></message>
  <message><location filename="../formats/noise/plain.py"/>
    <source>none of its columns is named as the vertical: set VERTICAL to one of {names}</source>
    <translation>nessuna colonna ha il nome della componente verticale: impostare VERTICAL a una tra {names}</translation></message>
  <message><location filename="../formats/noise/rates.py"/>
    <source>its header gives {stated:g} Hz, and its times {rate:g} Hz</source>
    <translation>l’intestazione dà {stated:g} Hz, i tempi {rate:g} Hz</translation></message>
  <message><location filename="../formats/noise/rates.py"/>
    <source>its header gives several sampling rates ({rates} Hz)</source>
    <translation>l’intestazione dà più frequenze di campionamento ({rates} Hz)</translation></message>
  <message><location filename="../formats/noise/rates.py"/>
    <source>its header gives {rates} Hz, but {count:,} samples in {length:g} s make {rate:g} Hz</source>
    <translation>l’intestazione dà {rates} Hz, ma {count:,} campioni in {length:g} s corrispondono a {rate:g} Hz</translation></message>
  <message><location filename="../formats/noise/rates.py"/>
    <source>its times make {rate:g} Hz if they are in ms: if so, set SAMPLE_RATE to that; if not, add a line such as 'Sampling rate: 200 Hz'</source>
    <translation>i tempi, se sono in ms, danno {rate:g} Hz: in tal caso impostare SAMPLE_RATE a questo valore; altrimenti aggiungere una riga come 'Frequenza di campionamento: 200 Hz'</translation></message>
  <message><location filename="../formats/noise/rates.py"/>
    <source>{doubt}: set SAMPLE_RATE to the right one, or correct the header</source>
    <translation>{doubt}: impostare SAMPLE_RATE al valore giusto, oppure correggere l’intestazione</translation></message>
  <message><location filename="../formats/noise/rates.py"/>
    <source>{doubt}: SAMPLE_RATE settles it at {rate:g} Hz</source>
    <translation>{doubt}: vale SAMPLE_RATE, {rate:g} Hz</translation></message>
  <message><location filename="../formats/noise/rates.py"/>
    <source>its header has {rates} Hz, which may be its sampling rate: if so, set SAMPLE_RATE to that; if not, add a line such as 'Sampling rate: 200 Hz'</source>
    <translation>l’intestazione riporta {rates} Hz, che potrebbe essere la frequenza di campionamento: in tal caso impostare SAMPLE_RATE a questo valore; altrimenti aggiungere una riga come 'Frequenza di campionamento: 200 Hz'</translation></message>
  <message><location filename="../formats/noise/reader.py"/>
    <source>Geopsy curve</source>
    <translation>curva di Geopsy</translation></message>
  <message><location filename="../formats/noise/reader.py"/>
    <source>Tromino text</source>
    <translation>testo del Tromino</translation></message>
  <message><location filename="../formats/noise/reader.py"/>
    <source>plain columns</source>
    <translation>colonne semplici</translation></message>
  <message><location filename="../formats/noise/reader.py"/>
    <source>Grilla curve</source>
    <translation>curva di Grilla</translation></message>
  <message><location filename="../formats/noise/reader.py"/>
    <source>it is in Tromino's own format, which is not read. Export it from Grilla as text or SAF</source>
    <translation>è nel formato proprietario del Tromino, che non è supportato. Esportarlo da Grilla come testo o SAF</translation></message>
  <message><location filename="../formats/noise/reader.py"/>
    <source>it is an archive that is not opened here. Unpack it first</source>
    <translation>è un archivio di un tipo non supportato. Estrarlo prima</translation></message>
  <message><location filename="../formats/noise/reader.py"/>
    <source>, or install obspy for other formats</source>
    <translation>, o installare obspy per altri formati</translation></message>
  <message><location filename="../formats/noise/reader.py"/>
    <source>it is empty. Copy it again from the instrument</source>
    <translation>è vuoto. Copiarlo di nuovo dallo strumento</translation></message>
  <message><location filename="../formats/noise/reader.py"/>
    <source>it is not miniSEED, SAC, SEG-2, SAF, CityShark, MiniShark, Tromino text, three columns of samples titled Z, N and E, or a curve of Geopsy or Grilla; or its start is damaged. Export it as one of these{hint}</source>
    <translation>non è miniSEED, SAC, SEG-2, SAF, CityShark, MiniShark, testo del Tromino, tre colonne di campioni intitolate Z, N ed E, né una curva di Geopsy o Grilla; oppure l’inizio è danneggiato. Esportarlo in uno di questi formati{hint}</translation></message>
  <message><location filename="../formats/noise/sac.py"/>
    <source>it ends in its header</source>
    <translation>termina nell’intestazione</translation></message>
  <message><location filename="../formats/noise/sac.py"/>
    <source>it holds a spectrum, or unevenly spaced samples. Give the recording itself</source>
    <translation>contiene uno spettro, o campioni a passo non costante. Fornire la registrazione stessa</translation></message>
  <message><location filename="../formats/noise/sac.py"/>
    <source>it has {held:,} of its {count:,} samples</source>
    <translation>ha {held:,} dei suoi {count:,} campioni</translation></message>
  <message><location filename="../formats/noise/sac.py"/>
    <source>its header gives {count:,} samples at {rate:g} Hz</source>
    <translation>l’intestazione dichiara {count:,} campioni a {rate:g} Hz</translation></message>
  <message><location filename="../formats/noise/sac.py"/>
    <source>its header puts channel {channel} at {angle:g}° from the vertical: check how the sensor stood</source>
    <translation>secondo l’intestazione il canale {channel} è a {angle:g}° dalla verticale: controllare com’era posato il sensore</translation></message>
  <message><location filename="../formats/noise/sac_station.py"/>
    <source>its components differ in SCALE ({values}): it is taken for their sensitivity, and divides them</source>
    <translation>le componenti hanno SCALE diversi ({values}): il valore è inteso come sensibilità, e le divide</translation></message>
  <message><location filename="../formats/noise/sac_station.py"/>
    <source>its components differ in SCALE ({values}), and are multiplied by it</source>
    <translation>le componenti hanno SCALE diversi ({values}), e sono moltiplicate per tale valore</translation></message>
  <message><location filename="../formats/noise/sac_station.py"/>
    <source>its components differ in SCALE ({values}), which is not applied: check the height of the curve</source>
    <translation>le componenti hanno SCALE diversi ({values}), che non sono applicati: controllare l’ampiezza della curva</translation></message>
  <message><location filename="../formats/noise/saf.py"/>
    <source>its header gives no sampling rate. Add a line such as 'SAMP_FREQ = 200'</source>
    <translation>l’intestazione non dà la frequenza di campionamento. Aggiungere una riga come 'SAMP_FREQ = 200'</translation></message>
  <message><location filename="../formats/noise/saf.py"/>
    <source>its header says that {count:,} of its samples are clipped</source>
    <translation>secondo l’intestazione {count:,} campioni sono saturati</translation></message>
  <message><location filename="../formats/noise/saf.py"/>
    <source>its channels are named {names}. Name them V, N and E in its header</source>
    <translation>i canali si chiamano {names}. Chiamarli V, N ed E nell’intestazione</translation></message>
  <message><location filename="../formats/noise/saf.py"/>
    <source>its channels are taken in the order of the standard: vertical, north, east</source>
    <translation>i canali sono presi nell’ordine dello standard: verticale, nord, est</translation></message>
  <message><location filename="../formats/noise/scales.py"/>
    <source>the '{mark}' in its numbers is read as the mark of thousands</source>
    <translation>il segno '{mark}' nei numeri è letto come separatore delle migliaia</translation></message>
  <message><location filename="../formats/noise/scales.py"/>
    <source>its components are in different units ({units}). Export them again in one</source>
    <translation>le componenti hanno unità di misura diverse ({units}). Esportarle di nuovo nella stessa unità</translation></message>
  <message><location filename="../formats/noise/scales.py"/>
    <source>its components are in different units ({units}), and are brought to one</source>
    <translation>le componenti hanno unità di misura diverse ({units}) e sono ricondotte alla stessa</translation></message>
  <message><location filename="../formats/noise/scales.py"/>
    <source>the different gains of its components ({gains}) are taken out</source>
    <translation>i diversi guadagni delle componenti ({gains}) sono compensati</translation></message>
  <message><location filename="../formats/noise/scales.py"/>
    <source>its traces have different gains ({gains}), which are not taken out: check the height of the curve</source>
    <translation>le tracce hanno guadagni diversi ({gains}), che non sono compensati: controllare l’ampiezza della curva</translation></message>
  <message><location filename="../formats/noise/scales.py"/>
    <source>its header gives its components different factors ({gains}), and not how to apply them. Add a line such as 'Divide by: 4 1 1', in the order of the columns, or 'Divide by: 1 1 1' if the samples are already corrected</source>
    <translation>l’intestazione dà alle componenti fattori diversi ({gains}), senza dire come applicarli. Aggiungere una riga come 'Dividi per: 4 1 1', nell’ordine delle colonne, oppure 'Dividi per: 1 1 1' se i campioni sono già corretti</translation></message>
  <message><location filename="../formats/noise/seed_records.py"/>
    <source>its file ends in the middle of a record, and is read up to there</source>
    <translation>il file termina a metà di un record ed è letto fino a quel punto</translation></message>
  <message><location filename="../formats/noise/seed_records.py"/>
    <source>it ends in the middle of a record</source>
    <translation>termina a metà di un record</translation></message>
  <message><location filename="../formats/noise/seed_records.py"/>
    <source>none of its records says how it is encoded (blockette 1000). Export it again as miniSEED 2</source>
    <translation>nessun record indica la codifica (blockette 1000). Esportarlo di nuovo come miniSEED 2</translation></message>
  <message><location filename="../formats/noise/seismograph.py"/>
    <source>it ends before its trace {number}</source>
    <translation>termina prima della traccia {number}</translation></message>
  <message><location filename="../formats/noise/seismograph.py"/>
    <source>its header marks traces {numbers} as dead or not seismic. Record it again</source>
    <translation>l’intestazione segna le tracce {numbers} come morte o non sismiche. Ripetere la misura</translation></message>
  <message><location filename="../formats/noise/seismograph.py"/>
    <source>it has {count} traces and no three components, like a shot for MASW. Take it out of the folder, or export the three traces of the noise by themselves</source>
    <translation>ha {count} tracce e non tre componenti, come un’energizzazione MASW. Toglierlo dalla cartella, o esportare da sole le tre tracce del rumore</translation></message>
  <message><location filename="../formats/noise/seismograph.py"/>
    <source>its traces ({names}) do not make sensors of three components. Export the three of one by themselves</source>
    <translation>le tracce ({names}) non formano sensori a tre componenti. Esportare da sole le tre di un sensore</translation></message>
  <message><location filename="../formats/noise/seismograph.py"/>
    <source>only some of its traces have a DESCALING_FACTOR: check the height of the curve</source>
    <translation>solo alcune tracce hanno un DESCALING_FACTOR: controllare l’ampiezza della curva</translation></message>
  <message><location filename="../formats/noise/seismograph.py"/>
    <source>the different gains of its traces ({gains} dB) are taken out</source>
    <translation>i diversi guadagni delle tracce ({gains} dB) sono compensati</translation></message>
  <message><location filename="../formats/noise/shark.py"/>
    <source>its header gives no sampling rate. Add a line such as 'Sample rate: 200 Hz'</source>
    <translation>l’intestazione non dà la frequenza di campionamento. Aggiungere una riga come 'Sample rate: 200 Hz'</translation></message>
  <message><location filename="../formats/noise/shark.py"/>
    <source>its header says that {share:g} % of its samples are clipped</source>
    <translation>secondo l’intestazione i campioni saturati sono pari a {share:g} %</translation></message>
  <message><location filename="../formats/noise/shark.py"/>
    <source>it is one of {count} sensors on one recorder</source>
    <translation>è uno di {count} sensori collegati allo stesso acquisitore</translation></message>
  <message><location filename="../formats/noise/shark.py"/>
    <source>it has {held} columns for its {count:g} channels</source>
    <translation>ha {held} colonne per {count:g} canali</translation></message>
  <message><location filename="../formats/noise/shark.py"/>
    <source>it has {count} channels: H/V needs three for each sensor, of six at most</source>
    <translation>ha {count} canali: per l’H/V ne servono tre per sensore, con sei sensori al massimo</translation></message>
  <message><location filename="../formats/noise/shark.py"/>
    <source>'{key}: {text}' in its header is not understood or applied</source>
    <translation>'{key}: {text}' nell’intestazione non è interpretabile e non è applicato</translation></message>
  <message><location filename="../formats/noise/spans.py"/>
    <source>'{text}' is no time: write it as 10:30, or 01/03/2024 10:30</source>
    <translation>'{text}' non è un orario: scriverlo come 10:30, oppure 01/03/2024 10:30</translation></message>
  <message><location filename="../formats/noise/spans.py"/>
    <source>it has only one of a start and an end: give both in SITES</source>
    <translation>ha solo l’inizio o solo la fine: indicarli entrambi in SITES</translation></message>
  <message><location filename="../formats/noise/spans.py"/>
    <source>its end is not after its start: correct them in SITES</source>
    <translation>la fine non è successiva all’inizio: correggerli in SITES</translation></message>
  <message><location filename="../formats/noise/stations.py"/>
    <source>it ends before its three components have begun</source>
    <translation>termina prima che siano iniziate tutte e tre le componenti</translation></message>
  <message><location filename="../formats/noise/stations.py"/>
    <source>{place} has no files. Check it.</source>
    <translation>{place} non contiene file. Controllare il percorso.</translation></message>
  <message><location filename="../formats/noise/stations.py"/>
    <source>There is no recording. {file}: {fault}.</source>
    <translation>Non c’è alcuna registrazione. {file}: {fault}.</translation></message>
  <message><location filename="../formats/noise/stations.py"/>
    <source>Files that are no recording or curve of a known format are left out: {files}.</source>
    <translation>Sono esclusi i file che non sono registrazioni o curve di un formato noto: {files}.</translation></message>
  <message><location filename="../formats/noise/stations.py"/>
    <source>The other components are taken from {files}.</source>
    <translation>Le altre componenti sono prese da {files}.</translation></message>
  <message><location filename="../formats/noise/stations.py"/>
    <source>These files are not read, but what has the same name beside them is: {files}.</source>
    <translation>Questi file non vengono letti, ma viene letto ciò che accanto a essi ha lo stesso nome: {files}.</translation></message>
  <message><location filename="../formats/noise/stations.py"/>
    <source>{file}: {fault}</source>
    <translation>{file}: {fault}</translation></message>
  <message><location filename="../formats/noise/steim.py"/>
    <source>the samples of a record do not add up to its check value</source>
    <translation>i campioni di un record non corrispondono al suo valore di controllo</translation></message>
  <message><location filename="../formats/noise/through_obspy.py"/>
    <source>obspy, which might read it, does not start ({cause})</source>
    <translation>obspy, che potrebbe leggerlo, non si avvia ({cause})</translation></message>
  <message><location filename="../formats/noise/through_obspy.py"/>
    <source>obspy takes it for {format}, but cannot read it ({cause}). Export it as miniSEED</source>
    <translation>obspy lo riconosce come {format}, ma non riesce a leggerlo ({cause}). Esportarlo come miniSEED</translation></message>
  <message><location filename="../formats/noise/time_column.py"/>
    <source>its times do not go forward at sample {number:,}. Give each measurement a file of its own</source>
    <translation>i tempi non avanzano al campione {number:,}. Mettere ogni misura in un file a sé</translation></message>
  <message><location filename="../formats/noise/time_column.py"/>
    <source>its times are not evenly spaced. Export it again at one sampling rate</source>
    <translation>i tempi non sono equispaziati. Esportarlo di nuovo con un’unica frequenza di campionamento</translation></message>
  <message><location filename="../formats/noise/tromino.py"/>
    <source>its header gives no sampling rate. Export it again from Grilla, with its header</source>
    <translation>l’intestazione non dà la frequenza di campionamento. Esportarlo di nuovo da Grilla, con l’intestazione</translation></message>
  <message><location filename="../formats/noise/tromino.py"/>
    <source>its header does not name the columns NS, EW and Z. Export it again from Grilla, with its header</source>
    <translation>l’intestazione non nomina le colonne NS, EW e Z. Esportarlo di nuovo da Grilla, con l’intestazione</translation></message>
  <message><location filename="../formats/noise/visits.py"/>
    <source>its times are taken as UTC, like its recording's: if they are Italian time, add +01:00, or +02:00 in summer</source>
    <translation>gli orari sono presi come UTC, come quelli della registrazione: se sono in ora italiana, aggiungere +01:00, o +02:00 con l’ora legale</translation></message>
  <message><location filename="../formats/noise/visits.py"/>
    <source>nothing was recorded at {times}: check its start and end in SITES, and their time zone</source>
    <translation>nulla è stato registrato nell’intervallo {times}: controllare in SITES l’inizio, la fine e il loro fuso orario</translation></message>
  <message><location filename="../formats/noise/visits.py"/>
    <source>the record is used only at {times}, by its own clock</source>
    <translation>della registrazione è usato solo l’intervallo {times}, secondo il suo orologio</translation></message>
  <message><location filename="../formats/noise/visits.py"/>
    <source>{file} is taken for this site, by its times</source>
    <translation>{file} è attribuito a questo sito in base ai suoi orari</translation></message>
  <message><location filename="../formats/noise/visits.py"/>
    <source>its start and end are no times within its recording ({times}), so all of that is used</source>
    <translation>l’inizio e la fine non sono orari compresi nella sua registrazione ({times}), che è quindi usata per intero</translation></message>
  <message><location filename="../formats/noise/visits.py"/>
    <source>the times of SITES fit the recordings better {hours} h earlier, as Italian time fits a clock in UTC: add the time zone to each start, as 10:30+0{hours}:00 or 10:30 UTC</source>
    <translation>gli orari di SITES corrispondono meglio alle registrazioni se anticipati di {hours} h, come l’ora italiana rispetto a un orologio in UTC: aggiungere il fuso a ogni inizio, come 10:30+0{hours}:00 oppure 10:30 UTC</translation></message>
  <message><location filename="../formats/noise/visits.py"/>
    <source>its times overlap another site's in the same recording: correct them in SITES</source>
    <translation>i suoi orari si sovrappongono a quelli di un altro sito nella stessa registrazione: correggerli in SITES</translation></message>
  <message><location filename="../formats/noise/visits.py"/>
    <source>{file} does not tell the time zone of its clock ({times}): write the start and end as that clock has them, with no zone</source>
    <translation>{file} non indica il fuso del suo orologio ({times}): scrivere l’inizio e la fine come li segna quell’orologio, senza fuso</translation></message>
  <message><location filename="../formats/noise/visits.py"/>
    <source>its times fit more than one recording or day ({places}): give it a date, or name its file in 'file'</source>
    <translation>i suoi orari corrispondono a più registrazioni o più giorni ({places}): indicare la data, oppure il file nel campo 'file'</translation></message>
  <message><location filename="../formats/noise/visits.py"/>
    <source>no recording has its name: rename the file, or write it in the field 'file'</source>
    <translation>nessuna registrazione ha il suo nome: rinominare il file, o scriverlo nel campo 'file'</translation></message>
  <message><location filename="../formats/noise/visits.py"/>
    <source>no recording has its start and end: correct them in SITES. There are {recordings}</source>
    <translation>nessuna registrazione comprende il suo inizio e la sua fine: correggerli in SITES. Ci sono {recordings}</translation></message>
  <message><location filename="../formats/numbers.py"/>
    <source>in the column '{column}', {text} could be {small} or {large}, and nothing else in the table tells which. Set DECIMAL_MARK.</source>
    <translation>nella colonna '{column}', {text} può valere {small} o {large}, e nient’altro nella tabella lo chiarisce. Impostare DECIMAL_MARK.</translation></message>
  <message><location filename="../formats/plausibility.py"/>
    <source>implausible {field}: {count} values outside {low:g} to {high:g}, such as {value:g}; check the unit</source>
    <translation>{field} non plausibile: {count} valori fuori dall’intervallo da {low:g} a {high:g}, come {value:g}; controllare l’unità di misura</translation></message>
  <message><location filename="../formats/plausibility.py"/>
    <source>implausible fines_pct: all are 1 or less, as a cell formatted as % is; write 35 for 35 %</source>
    <translation>fines_pct non plausibile: tutti i valori sono 1 o meno, come in una cella in formato %; scrivere 35 per 35 %</translation></message>
  <message><location filename="../formats/seg2.py"/>
    <source>it is not SEG-2. Export it again from the seismograph</source>
    <translation>non è SEG-2. Esportarlo di nuovo dal sismografo</translation></message>
  <message><location filename="../formats/seg2.py"/>
    <source>its header has no room for its {count:,} traces</source>
    <translation>l’intestazione non ha spazio per le sue {count:,} tracce</translation></message>
  <message><location filename="../formats/seg2.py"/>
    <source>its trace {number} has no SAMPLE_INTERVAL</source>
    <translation>la traccia {number} non ha SAMPLE_INTERVAL</translation></message>
  <message><location filename="../formats/seg2.py"/>
    <source>{held} of its {count} traces are whole</source>
    <translation>{held} delle sue {count} tracce sono complete</translation></message>
  <message><location filename="../formats/seg2.py"/>
    <source>it ends before its first trace</source>
    <translation>termina prima della prima traccia</translation></message>
  <message><location filename="../formats/seg2.py"/>
    <source>the trace at byte {byte:,} overlaps what lies before it</source>
    <translation>la traccia al byte {byte:,} si sovrappone a ciò che la precede</translation></message>
  <message><location filename="../formats/seg2.py"/>
    <source>there is no trace at byte {byte:,}</source>
    <translation>non c’è alcuna traccia al byte {byte:,}</translation></message>
  <message><location filename="../formats/seg2.py"/>
    <source>{limit:,} strings</source>
    <translation>{limit:,} stringhe</translation></message>
  <message><location filename="../formats/sites.py"/>
    <source>{doubt}. If the ground is what counts, correct the depths and the water</source>
    <translation>{doubt}. Se il riferimento è il piano campagna, correggere le profondità e la falda</translation></message>
  <message><location filename="../formats/sites.py"/>
    <source>{doubt}. If that is wrong, correct gwt_m in the sites</source>
    <translation>{doubt}. Se non è così, correggere gwt_m nei siti</translation></message>
  <message><location filename="../formats/sites.py"/>
    <source>row {row}: '{text}' under '{header}' cannot be read: correct it, or leave it empty</source>
    <translation>riga {row}: '{text}' sotto '{header}' non è leggibile: correggerlo, o lasciarlo vuoto</translation></message>
  <message><location filename="../formats/sites.py"/>
    <source>{field} is written negative, and is taken as a depth</source>
    <translation>{field} è scritto negativo ed è considerato una profondità</translation></message>
  <message><location filename="../formats/sites.py"/>
    <source>under '{header}', these are neither yes nor no, and are taken as no: {words}. Write yes or no</source>
    <translation>sotto '{header}' questi valori non sono né affermativi né negativi, e valgono come negativi: {words}. Scrivere vero o falso</translation></message>
  <message><location filename="../formats/sites.py"/>
    <source>the cone is said to be both {own} and mechanical, and is taken as mechanical</source>
    <translation>la punta è indicata sia come {own} sia come meccanica, e si considera meccanica</translation></message>
  <message><location filename="../formats/sites.py"/>
    <source>it does not start at the ground ('{text}'), and its depths are not shifted</source>
    <translation>la prova non inizia dal piano campagna ('{text}'), e le sue profondità non vengono traslate</translation></message>
  <message><location filename="../formats/sites.py"/>
    <source>{field} is '{text}', and is taken as not known</source>
    <translation>{field} vale '{text}' ed è considerato ignoto</translation></message>
  <message><location filename="../formats/sites.py"/>
    <source>{field} is '{text}', which is neither yes nor no, and is taken as no</source>
    <translation>{field} è '{text}', che non è né affermativo né negativo, e vale come negativo</translation></message>
  <message><location filename="../formats/soil_tables.py"/>
    <source>these columns of numbers are not used: {columns}. If one is needed, choose it in its *_FIELD parameter</source>
    <translation>queste colonne di numeri non sono usate: {columns}. Se una serve, sceglierla nel suo parametro *_FIELD</translation></message>
  <message><location filename="../formats/soil_tables.py"/>
    <source>columns {one} and {other} could both be {field}. Remove one; or, if they belong to tables side by side, put the rows of one under those of the other.</source>
    <translation>le colonne {one} e {other} potrebbero essere entrambe {field}. Toglierne una; oppure, se appartengono a tabelle affiancate, mettere le righe dell’una sotto quelle dell’altra.</translation></message>
  <message><location filename="../formats/soil_tables.py"/>
    <source>the columns '{one}' and '{other}' could both be {field}. Choose one in {parameter}.</source>
    <translation>le colonne '{one}' e '{other}' potrebbero essere entrambe {field}. Sceglierne una in {parameter}.</translation></message>
  <message><location filename="../formats/soil_tables.py"/>
    <source>the column '{header}' has no unit that is known here. Convert it to {unit}, and head it so.</source>
    <translation>la colonna '{header}' non ha un’unità di misura nota. Convertirla in {unit} e indicarlo nell’intestazione.</translation></message>
  <message><location filename="../formats/soil_tables.py"/>
    <source>the text around the table speaks of {unit}, and the column '{header}' has no unit. Write its unit in its header, in brackets.</source>
    <translation>il testo attorno alla tabella parla di {unit}, e la colonna '{header}' non ha unità di misura. Scriverla tra parentesi nella sua intestazione.</translation></message>
  <message><location filename="../formats/srai/archive.py"/>
    <source>{folder} is a file. Give a folder for FOLDER.</source>
    <translation>{folder} è un file. Indicare una cartella in FOLDER.</translation></message>
  <message><location filename="../formats/srai/archive.py"/>
    <source>{file} was not written by this export, and stays as it is.</source>
    <translation>{file} non è stato scritto da questa esportazione, e resta com’è.</translation></message>
  <message><location filename="../formats/srai/archive.py"/>
    <source>{file} is not of this export: make it again, or remove it.</source>
    <translation>{file} non appartiene a questa esportazione: rigenerarlo, o eliminarlo.</translation></message>
  <message><location filename="../formats/srai/archive.py"/>
    <source>{file} is of an earlier export, but was changed since, so it stays.</source>
    <translation>{file} appartiene a un’esportazione precedente, ma è stato poi modificato, e quindi resta.</translation></message>
  <message><location filename="../formats/srai/archive.py"/>
    <source>Replaced, though changed since the last export or not written by it: {files}. They are kept in {archive}: take it out before you hand in.</source>
    <translation>Sostituiti, benché modificati dopo l’ultima esportazione o non scritti da essa: {files}. Sono conservati in {archive}: toglierlo prima della consegna.</translation></message>
  <message><location filename="../formats/srai/attachments.py"/>
    <source>{folder} is not a folder. Give DOCUMENTS that of the surveys' reports.</source>
    <translation>{folder} non è una cartella. Indicare in DOCUMENTS quella dei rapporti delle indagini.</translation></message>
  <message><location filename="../formats/srai/attachments.py"/>
    <source>STUDY is the delivery's folder, or lies in it. Give FOLDER a folder of its own.</source>
    <translation>STUDY è la cartella della consegna, o si trova al suo interno. Indicare in FOLDER una cartella a parte.</translation></message>
  <message><location filename="../formats/srai/attachments.py"/>
    <source>{folder} has no QGIS project. Give STUDY the folder of a whole study.</source>
    <translation>{folder} non contiene un progetto QGIS. Indicare in STUDY la cartella di uno studio completo.</translation></message>
  <message><location filename="../formats/srai/attachments.py"/>
    <source>The project reads files outside the study's folder, which are not copied: {files}.</source>
    <translation>Il progetto legge file esterni alla cartella dello studio, che non vengono copiati: {files}.</translation></message>
  <message><location filename="../formats/srai/attachments.py"/>
    <source>{file} is not a readable QGIS project. Run the study again.</source>
    <translation>{file} non è un progetto QGIS leggibile. Eseguire di nuovo lo studio.</translation></message>
  <message><location filename="../formats/srai/checks/findings.py"/>
    <source>More of the same kind: {count}.</source>
    <translation>Altri rilievi dello stesso tipo: {count}.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Restore it under the standard's name. It must be there even when empty.</source>
    <translation>Ripristinare l’elemento con il nome dello standard. Deve esserci anche se vuoto.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Replace it with one of the standard's codes.</source>
    <translation>Sostituirlo con un codice dello standard.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Check the value and its unit.</source>
    <translation>Controllare il valore e la sua unità di misura.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The folder is missing.</source>
    <translation>Manca la cartella.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The file is missing.</source>
    <translation>Manca il file.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>It could not be checked: {fault}</source>
    <translation>Non è stato possibile controllarlo: {fault}</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Mend the file, and run the check again.</source>
    <translation>Riparare il file e ripetere il controllo.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Check that it holds the same rows as the other tables.</source>
    <translation>Verificare che contenga le stesse righe delle altre tabelle.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The survey tables are missing.</source>
    <translation>Mancano le tabelle delle indagini.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Put CdI_Tabelle in Indagini, as Access, SQLite or CSV.</source>
    <translation>Mettere CdI_Tabelle in Indagini, in formato Access, SQLite o CSV.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>There is no Access database.</source>
    <translation>Non c’è un database Access.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>If the Region asks for one, import the delivery into MzS Tools and export it from there.</source>
    <translation>Se la Regione lo richiede, importare la consegna in MzS Tools ed esportarla da lì.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The table is missing.</source>
    <translation>Manca la tabella.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Neither MS1 nor MS23 has any zone.</source>
    <translation>Né MS1 né MS23 contengono zone.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Put the zones in Stab and Instab.</source>
    <translation>Mettere le zone in Stab e Instab.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>It is empty.</source>
    <translation>È vuoto.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Fill it in, if the study's level calls for it.</source>
    <translation>Compilarlo, se il livello dello studio lo richiede.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>{table} has {count} rows here, and {other} in {copy}.</source>
    <translation>{table} ha qui {count} righe, e {other} in {copy}.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Hand in one version of the tables, or make the copies again.</source>
    <translation>Consegnare una sola versione delle tabelle, o rigenerare le copie.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>It declares no CRS: its .prj is missing or unreadable.</source>
    <translation>Non dichiara un SR: il file .prj manca o è illeggibile.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Save it again in EPSG:32633.</source>
    <translation>Salvarlo di nuovo in EPSG:32633.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Its CRS is {crs}, not EPSG:32633.</source>
    <translation>Il suo SR è {crs}, non EPSG:32633.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Reproject it to EPSG:32633, wherever it lies.</source>
    <translation>Riproiettarlo in EPSG:32633, ovunque si trovi.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Its coordinates lie outside Italy in EPSG:32633.</source>
    <translation>In EPSG:32633 le sue coordinate cadono fuori dall’Italia.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Set the CRS that they are really in, and then reproject them.</source>
    <translation>Assegnare il SR in cui sono realmente espresse, poi riproiettarle.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Its coordinates lie {distance_m:.0f} m from its feature in {shapefile}.</source>
    <translation>Le sue coordinate distano {distance_m:.0f} m dal suo elemento in {shapefile}.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Correct the one that is wrong. Both must be in EPSG:32633.</source>
    <translation>Correggere la posizione errata. Entrambe devono essere in EPSG:32633.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The field {field} is missing.</source>
    <translation>Manca il campo {field}.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The field {field} is not in the standard.</source>
    <translation>Il campo {field} non è previsto dallo standard.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Move it to a file of its own.</source>
    <translation>Spostarlo in un file a parte.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The field {field} has the type text.</source>
    <translation>Il campo {field} è di tipo testo.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Replace it with a numeric field.</source>
    <translation>Sostituirlo con un campo numerico.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The field {field} has a numeric type.</source>
    <translation>Il campo {field} è di tipo numerico.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Replace it with a field of text.</source>
    <translation>Sostituirlo con un campo di testo.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The field {field} has the type integer.</source>
    <translation>Il campo {field} è di tipo intero.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Replace it with a field of reals.</source>
    <translation>Sostituirlo con un campo di numeri decimali.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The field {field} has the type real.</source>
    <translation>Il campo {field} è di tipo decimale.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Replace it with a field of integers.</source>
    <translation>Sostituirlo con un campo di numeri interi.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>{field} is '{value}', which is not a number of its type.</source>
    <translation>{field} vale '{value}', che non è un numero del tipo previsto.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>{field} is longer than its {width} characters.</source>
    <translation>{field} supera i {width} caratteri previsti.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Shorten it to fit.</source>
    <translation>Accorciare il testo.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The code in {field} is empty.</source>
    <translation>Il codice in {field} è vuoto.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Give it one of the standard's codes.</source>
    <translation>Assegnare un codice dello standard.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>{field} is '{value}', which is not a code of the standard.</source>
    <translation>{field} vale '{value}', che non è un codice dello standard.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>{field} is '{value}', a code that not every edition of the standard has.</source>
    <translation>{field} vale '{value}', un codice che non compare in tutte le edizioni dello standard.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Ask the Region whether it takes this code.</source>
    <translation>Chiedere alla Regione se accetta questo codice.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Tipo_i is {value}, a code that only level 3 has.</source>
    <translation>Tipo_i vale {value}, un codice riservato al livello 3.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Make it a zone of attention, or correct its level.</source>
    <translation>Farne una zona di attenzione, o correggere il livello.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The code {value} in Tipo_i does not name the zone under it.</source>
    <translation>Il codice {value} in Tipo_i non indica la zona sottostante.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>If that zone amplifies, append its code, as in 30502001.</source>
    <translation>Se quella zona amplifica, accodarne il codice, come in 30502001.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>LIVELLO is '{value}', which is not a level of this folder.</source>
    <translation>LIVELLO vale '{value}', che non è un livello di questa cartella.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>LIVELLO is empty.</source>
    <translation>LIVELLO è vuoto.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Give it the level of the study.</source>
    <translation>Indicare il livello dello studio.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>A survey {kind} has no parameter {value} in the standard.</source>
    <translation>Nello standard un’indagine {kind} non ha il parametro {value}.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Check the two codes.</source>
    <translation>Controllare i due codici.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The identifier {field} is empty.</source>
    <translation>L’identificativo {field} è vuoto.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Give each row one of its own.</source>
    <translation>Assegnarne uno diverso a ogni riga.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Duplicate identifier: {field} '{value}' is also in row {first}.</source>
    <translation>Identificativo duplicato: {field} '{value}' compare anche alla riga {first}.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The identifier {field} is not {start} followed by a number.</source>
    <translation>L’identificativo {field} non è {start} seguito da un numero.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Build it from its parent's identifier, its code and its key.</source>
    <translation>Comporlo con l’identificativo della riga madre, il codice e la chiave.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Orphan row: {field} '{value}' is not in {parent}.</source>
    <translation>Riga orfana: {field} '{value}' non compare in {parent}.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Add the row that it belongs to, correct the link, or remove it.</source>
    <translation>Aggiungere la riga a cui appartiene, correggere il collegamento, o eliminarla.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>{field} is '{value}', but its key leads to '{other}'.</source>
    <translation>{field} vale '{value}', ma la sua chiave porta a '{other}'.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Make the key and the identifier lead to the same row.</source>
    <translation>Far sì che chiave e identificativo portino alla stessa riga.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The site has no survey.</source>
    <translation>Il sito non ha indagini.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Add its survey, or remove it.</source>
    <translation>Aggiungere la sua indagine, o eliminarlo.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>{field} is {value:g}, outside the range {low:g} to {high:g}.</source>
    <translation>{field} vale {value:g}, fuori dall’intervallo da {low:g} a {high:g}.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Its top, at {top_m:g} m, is below its bottom, at {bottom_m:g} m.</source>
    <translation>Il tetto, a {top_m:g} m, è più profondo del letto, a {bottom_m:g} m.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>{field} has no value.</source>
    <translation>{field} non ha un valore.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Fill it in, or remove the row.</source>
    <translation>Compilarlo, o eliminare la riga.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The zone has no amplification factor.</source>
    <translation>La zona non ha fattori di amplificazione.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Fill in those that the Region asks for.</source>
    <translation>Compilare quelli richiesti dalla Regione.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The document '{value}' is missing from {folder}.</source>
    <translation>Il documento '{value}' manca da {folder}.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Put the file there, or correct its name.</source>
    <translation>Copiarvi il file, o correggerne il nome.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Surveys that name no document: {count}, such as {sites}.</source>
    <translation>Indagini che non indicano un documento: {count}, per esempio {sites}.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Put each report in Indagini/Documenti, and its name in doc_ind.</source>
    <translation>Mettere ogni rapporto in Indagini/Documenti, e il suo nome in doc_ind.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The zone is of level 3, but names no spectrum.</source>
    <translation>La zona è di livello 3, ma non indica uno spettro.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Put its file in MS23/Spettri, and its name in SPETTRI.</source>
    <translation>Mettere il file in MS23/Spettri, e il suo nome in SPETTRI.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>There is no PDF.</source>
    <translation>Non c’è alcun PDF.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Put the sheets and the report there.</source>
    <translation>Copiarvi le tavole e la relazione.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>It has no geometry.</source>
    <translation>Non ha geometria.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Draw it, or remove the row.</source>
    <translation>Disegnarla, o eliminare la riga.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Its geometry is {kind}, not {wanted}.</source>
    <translation>La sua geometria è {kind}, non {wanted}.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Draw it again as the standard asks.</source>
    <translation>Ridisegnarla come richiede lo standard.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>The polygon is invalid: {reason}.</source>
    <translation>Il poligono non è valido: {reason}.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Mend it with the vertex tool, or with Fix geometries.</source>
    <translation>Correggerlo con lo strumento vertici, o con Ripara geometrie.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>It overlaps {other} by {area_m2:.2f} m².</source>
    <translation>Si sovrappone a {other} per {area_m2:.2f} m².</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Cut the shared ground out of one of the two.</source>
    <translation>Togliere la parte comune a uno dei due poligoni.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>It overlaps {other}, which is of another level, by {area_m2:.2f} m².</source>
    <translation>Si sovrappone a {other}, che è di un altro livello, per {area_m2:.2f} m².</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>There is a gap of {area_m2:.2f} m².</source>
    <translation>C’è una lacuna di {area_m2:.2f} m².</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Extend a neighbour over it, or draw its polygon. If it is left out on purpose, say so in the report.</source>
    <translation>Estendervi un poligono vicino, o disegnarne uno. Se l’area è esclusa di proposito, dichiararlo nella relazione.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>A gap of {area_m2:.0f} m² is ground that the study did not assess.</source>
    <translation>Una lacuna di {area_m2:.0f} m² è un’area che lo studio non ha valutato.</translation></message>
  <message><location filename="../formats/srai/checks/rules.py"/>
    <source>Survey it, or say in the report why it is left out.</source>
    <translation>Indagarla, o spiegare nella relazione perché è esclusa.</translation></message>
  <message><location filename="../formats/srai/checks/tree.py"/>
    <source>There are several studies here: {one} and {other}. Give the folder of one.</source>
    <translation>Qui ci sono più studi: {one} e {other}. Indicare la cartella di uno solo.</translation></message>
  <message><location filename="../formats/srai/checks/tree.py"/>
    <source>{folder} is a MzS Tools project. Export it from there, and check the delivery.</source>
    <translation>{folder} è un progetto di MzS Tools. Esportarlo da lì, e controllare la consegna.</translation></message>
  <message><location filename="../formats/srai/containers.py"/>
    <source>{folder} holds neither an SRAI delivery (Indagini, MS1, MS23) nor a MzS Tools project (db/indagini.sqlite). Give the study's own folder.</source>
    <translation>{folder} non contiene né una consegna SRAI (Indagini, MS1, MS23) né un progetto MzS Tools (db/indagini.sqlite). Indicare la cartella dello studio.</translation></message>
  <message><location filename="../formats/srai/containers.py"/>
    <source>{folder} is not a folder. Unzip the study, and give its folder.</source>
    <translation>{folder} non è una cartella. Estrarre lo studio dallo zip e indicarne la cartella.</translation></message>
  <message><location filename="../formats/srai/containers.py"/>
    <source>SRAI delivery with {format} tables</source>
    <translation>consegna SRAI con tabelle {format}</translation></message>
  <message><location filename="../formats/srai/database.py"/>
    <source>it is not a readable SQLite database ({cause}). Get the file again.</source>
    <translation>non è un database SQLite leggibile ({cause}). Procurarsi di nuovo il file.</translation></message>
  <message><location filename="../formats/srai/database.py"/>
    <source>it has no row of field names. Export the table again with them.</source>
    <translation>non ha la riga con i nomi dei campi. Esportare di nuovo la tabella includendoli.</translation></message>
  <message><location filename="../formats/srai/database.py"/>
    <source>reading Access needs the Python library access-parser. Install it (pip install access-parser), or export the tables beside the file as CSV with their field names.</source>
    <translation>per leggere Access serve la libreria Python access-parser. Installarla (pip install access-parser), o esportare le tabelle accanto al file come CSV con i nomi dei campi.</translation></message>
  <message><location filename="../formats/srai/database.py"/>
    <source>it is not a readable Access database ({cause}). Remove its password, or export its tables as CSV.</source>
    <translation>non è un database Access leggibile ({cause}). Rimuoverne la password, o esportarne le tabelle come CSV.</translation></message>
  <message><location filename="../formats/srai/database.py"/>
    <source>it has none of the tables of CdI_Tabelle. Remove its password, or export its tables as CSV.</source>
    <translation>non ha nessuna delle tabelle di CdI_Tabelle. Rimuoverne la password, o esportarne le tabelle come CSV.</translation></message>
  <message><location filename="../formats/srai/database.py"/>
    <source>its table {table} could not be read whole. Export the tables as CSV.</source>
    <translation>non è stato possibile leggere per intero la tabella {table}. Esportare le tabelle come CSV.</translation></message>
  <message><location filename="../formats/srai/layers.py"/>
    <source>its .dbf is missing, and with it every attribute. Get the whole shapefile.</source>
    <translation>manca il file .dbf, e con esso ogni attributo. Procurarsi lo shapefile completo.</translation></message>
  <message><location filename="../formats/srai/layers.py"/>
    <source>it cannot be read ({cause}). Check that it came with its .shx and .dbf.</source>
    <translation>non si può leggere ({cause}). Controllare che sia accompagnato dai file .shx e .dbf.</translation></message>
  <message><location filename="../formats/srai/layers.py"/>
    <source>it does not open after writing</source>
    <translation>dopo la scrittura non si apre</translation></message>
  <message><location filename="../formats/srai/measurements.py"/>
    <source>its velocities are estimated, not measured</source>
    <translation>le sue velocità sono stimate, non misurate</translation></message>
  <message><location filename="../formats/srai/measurements.py"/>
    <source>'{kind}' is not one of the standard's surveys of Vs</source>
    <translation>'{kind}' non è tra le indagini di Vs dello standard</translation></message>
  <message><location filename="../formats/srai/measurements.py"/>
    <source>a layer's Vs is beyond the standard's limit</source>
    <translation>la Vs di uno strato supera il limite dello standard</translation></message>
  <message><location filename="../formats/srai/measurements.py"/>
    <source>'{kind}' is not the code of a survey</source>
    <translation>'{kind}' non è il codice di un’indagine</translation></message>
  <message><location filename="../formats/srai/restoring.py"/>
    <source>only the standard's fields are read: {fault}</source>
    <translation>vengono letti solo i campi dello standard: {fault}</translation></message>
  <message><location filename="../formats/srai/restoring.py"/>
    <source>the values of {sites} were changed after the export: work out their results again</source>
    <translation>i valori di {sites} sono stati modificati dopo l’esportazione: ricalcolarne i risultati</translation></message>
  <message><location filename="../formats/srai/restoring.py"/>
    <source>{sites} were moved, renumbered or removed after the export, so {file} is not used for them</source>
    <translation>{sites} sono stati spostati, rinumerati o eliminati dopo l’esportazione, quindi per essi {file} non viene usato</translation></message>
  <message><location filename="../formats/srai/restoring.py"/>
    <source>zones that were changed after the export have only the standard's fields: {count}</source>
    <translation>le zone modificate dopo l’esportazione hanno solo i campi dello standard: {count}</translation></message>
  <message><location filename="../formats/srai/restoring.py"/>
    <source>{file} gives the zones their own codes and fields back</source>
    <translation>{file} restituisce alle zone i loro codici e campi</translation></message>
  <message><location filename="../formats/srai/surveys.py"/>
    <source>surveys of no use to these maps, or without values: {kinds}</source>
    <translation>indagini non utili a queste carte, o senza valori: {kinds}</translation></message>
  <message><location filename="../formats/srai/surveys.py"/>
    <source>{table}: {code} is no number in rows {rows}</source>
    <translation>{table}: {code} non è un numero nelle righe {rows}</translation></message>
  <message><location filename="../formats/srai/surveys.py"/>
    <source>the study gives no frequency for this survey</source>
    <translation>lo studio non dà una frequenza per questa indagine</translation></message>
  <message><location filename="../formats/srai/surveys.py"/>
    <source>its velocity layers have a fault: see the log</source>
    <translation>gli strati di Vs hanno un errore: vedere il log</translation></message>
  <message><location filename="../formats/srai/surveys.py"/>
    <source>QC and FS</source>
    <translation>QC e FS</translation></message>
  <message><location filename="../formats/srai/surveys.py"/>
    <source>the water depth is the least that other surveys at the site give: {depths}</source>
    <translation>la profondità della falda è la minore tra quelle delle altre indagini del sito: {depths}</translation></message>
  <message><location filename="../formats/srai/surveys.py"/>
    <source>{tables}: no such site</source>
    <translation>{tables}: sito inesistente</translation></message>
  <message><location filename="../formats/srai/surveys.py"/>
    <source>{tables}: no such survey</source>
    <translation>{tables}: indagine inesistente</translation></message>
  <message><location filename="../formats/srai/surveys.py"/>
    <source>valore of {code}</source>
    <translation>valore di {code}</translation></message>
  <message><location filename="../formats/srai/surveys.py"/>
    <source>its first layer starts at {depth:g} m, and is extended to the surface</source>
    <translation>il primo strato inizia a {depth:g} m ed è prolungato fino al piano campagna</translation></message>
  <message><location filename="../formats/srai/surveys.py"/>
    <source>its values are means over layers, placed at their middles: thin layers are lost</source>
    <translation>i valori sono medie per strato, poste a metà di ciascuno: gli strati sottili vanno persi</translation></message>
  <message><location filename="../formats/srai/surveys.py"/>
    <source>its parameter U is left out, since the standard does not say that it is u2</source>
    <translation>il parametro U è escluso, perché lo standard non dice che sia u2</translation></message>
  <message><location filename="../formats/srai/zone_maps.py"/>
    <source>{code} is not the code of a zone. Give 1011 to 1042 for rock, or 2001 to 2099; leave it empty for ground that is not assessed.</source>
    <translation>{code} non è il codice di una zona. Indicare da 1011 a 1042 per il substrato, o da 2001 a 2099; lasciarlo vuoto per le aree non valutate.</translation></message>
  <message><location filename="../formats/srai/zone_maps.py"/>
    <source>{code} is not the code of an instability. Give one such as 3050 or 30502001, or leave it empty.</source>
    <translation>{code} non è il codice di un’instabilità. Indicarne uno come 3050 o 30502001, o lasciarlo vuoto.</translation></message>
  <message><location filename="../formats/srai/zone_maps.py"/>
    <source>Stable zones from which the instability over them is cut out: rows {rows}.</source>
    <translation>Zone stabili da cui viene ritagliata l’instabilità sovrapposta: righe {rows}.</translation></message>
  <message><location filename="../formats/srai/zone_maps.py"/>
    <source>Zones that overlap, by their rows: {rows}. The standard forbids it: checksrai shows where.</source>
    <translation>Zone sovrapposte, per numero di riga: {rows}. Lo standard lo vieta: checksrai mostra dove.</translation></message>
  <message><location filename="../formats/srai/zone_maps.py"/>
    <source>Gaps between the zones: {count}. checksrai shows where.</source>
    <translation>Lacune tra le zone: {count}. checksrai mostra dove.</translation></message>
  <message><location filename="../formats/srai/zone_maps.py"/>
    <source>{percent:.1f} % of the area is not assessed. It is in neither Stab nor Instab, but in {file}.</source>
    <translation>Area non valutata: {percent:.1f} %. Non è in Stab né in Instab, ma in {file}.</translation></message>
  <message><location filename="../formats/srai/zone_maps.py"/>
    <source>{percent:.1f} % of the area is in Stab with no check of liquefaction. The standard cannot tell it from ground that was found safe: say so in the report.</source>
    <translation>Area in Stab senza verifica a liquefazione: {percent:.1f} %. Lo standard non la distingue da quella risultata sicura: dichiararlo nella relazione.</translation></message>
  <message><location filename="../formats/srai/zone_maps.py"/>
    <source>Tipo_i ends in another zone than Tipo_z, which is taken: rows {rows}.</source>
    <translation>Tipo_i termina con una zona diversa da Tipo_z, che prevale: righe {rows}.</translation></message>
  <message><location filename="../formats/srai/zone_maps.py"/>
    <source>Below level 3, zones of susceptibility and respect are written as zones of attention: 3050 for liquefaction, and 3045 for a landslide whose kind is not known.</source>
    <translation>Sotto il livello 3, le zone di suscettibilità e di rispetto sono scritte come zone di attenzione: 3050 per la liquefazione, e 3045 per una frana di tipo non noto.</translation></message>
  <message><location filename="../formats/srai/zone_maps.py"/>
    <source>Landslides of level 3 whose 30AM code is not in the field landslide are 3045 at level 1: rows {rows}. Fill it in, or run slopezones again with the inventory.</source>
    <translation>Le frane di livello 3 il cui codice 30AM non è nel campo landslide sono 3045 al livello 1: righe {rows}. Compilarlo, o rieseguire slopezones con l’inventario.</translation></message>
  <message><location filename="../formats/srai/zone_maps.py"/>
    <source>Zones of respect under 3070, which the standard calls a zone of attention: rows {rows}. A polygon has one code there, so say so in the report.</source>
    <translation>Zone di rispetto sotto il codice 3070, che lo standard definisce zona di attenzione: righe {rows}. Lì un poligono ha un solo codice: dichiararlo nella relazione.</translation></message>
  <message><location filename="../formats/srai/zone_maps.py"/>
    <source>Landslides whose analysis is in doubt: rows {rows}. The standard has no field for that: say so in the report.</source>
    <translation>Frane la cui verifica è in dubbio: righe {rows}. Lo standard non ha un campo per indicarlo: dichiararlo nella relazione.</translation></message>
  <message><location filename="../formats/srai/zone_maps.py"/>
    <source>Polygons with a code but no factor: {count}. Their factors stay empty.</source>
    <translation>Poligoni con un codice ma senza fattori: {count}. I loro fattori restano vuoti.</translation></message>
  <message><location filename="../formats/srai/zone_maps.py"/>
    <source>At level 2 the table's factors are written, not those of site response: rows {rows}. For those, set LEVEL to 3.</source>
    <translation>Al livello 2 vengono scritti i fattori tabellari, non quelli della risposta sismica locale: righe {rows}. Per questi ultimi, impostare LEVEL a 3.</translation></message>
  <message><location filename="../formats/srai/zone_maps.py"/>
    <source>All zones are written as level 3, but none has factors from site response. Check LEVEL.</source>
    <translation>Tutte le zone sono scritte al livello 3, ma nessuna ha fattori da risposta sismica locale. Controllare LEVEL.</translation></message>
  <message><location filename="../formats/srai/zone_maps.py"/>
    <source>Zones of level 3 without a spectrum: rows {rows}. Give SPECTRA.</source>
    <translation>Zone di livello 3 senza spettro: righe {rows}. Indicare SPECTRA.</translation></message>
  <message><location filename="../formats/srai/zones.py"/>
    <source>the zones are those of level {levels}</source>
    <translation>le zone sono quelle di livello {levels}</translation></message>
  <message><location filename="../formats/srai/zones.py"/>
    <source>for those of level {levels}, set ZONE_LEVEL</source>
    <translation>per quelle di livello {levels}, impostare ZONE_LEVEL</translation></message>
  <message><location filename="../formats/srai/zones.py"/>
    <source>no zones were found</source>
    <translation>non sono state trovate zone</translation></message>
  <message><location filename="../formats/srai/zones.py"/>
    <source>{name}: no polygon</source>
    <translation>{name}: nessun poligono</translation></message>
  <message><location filename="../formats/staging.py"/>
    <source>Two outputs are set to {file}. Give each a file of its own.</source>
    <translation>Due risultati hanno come destinazione {file}. Dare a ciascuno un file proprio.</translation></message>
  <message><location filename="../formats/staging.py"/>
    <source>{file} is a folder. Give the output the name of a file.</source>
    <translation>{file} è una cartella. Dare al risultato il nome di un file.</translation></message>
  <message><location filename="../formats/staging.py"/>
    <source>{file} cannot be written: {cause}. Close it if it is open, free some space, or choose another place.</source>
    <translation>Impossibile scrivere {file}: {cause}. Chiuderlo se è aperto, liberare spazio, o scegliere un’altra posizione.</translation></message>
  <message><location filename="../formats/survey_tables.py"/>
    <source>sites without a name are numbered after the file</source>
    <translation>i siti senza nome sono numerati con il nome del file</translation></message>
  <message><location filename="../formats/survey_tables.py"/>
    <source>Vs,eq is Vs30 only where the bedrock is below 30 m: if it is, set COLUMNS to 'vs30=' and its header</source>
    <translation>Vs,eq coincide con Vs30 solo dove il substrato è oltre 30 m: se è così, impostare COLUMNS a 'vs30=' seguito dalla sua intestazione</translation></message>
  <message><location filename="../formats/survey_tables.py"/>
    <source>the column '{header}' says yes or no, and is not used. If it marks the reliable curves, set COLUMNS to 'reliable={column}'</source>
    <translation>la colonna '{header}' contiene risposte affermative o negative e non è usata. Se indica le curve affidabili, impostare COLUMNS a 'reliable={column}'</translation></message>
  <message><location filename="../formats/survey_tables.py"/>
    <source>no row can be used: {fault}.</source>
    <translation>nessuna riga è utilizzabile: {fault}.</translation></message>
  <message><location filename="../formats/survey_tables.py"/>
    <source>sheet '{sheet}' has no table of this kind</source>
    <translation>il foglio '{sheet}' non ha tabelle di questo tipo</translation></message>
  <message><location filename="../formats/survey_tables.py"/>
    <source>the column '{header}' looks like names of sites. If so, set COLUMNS to 'site_id=1'; if not, remove it.</source>
    <translation>la colonna '{header}' sembra contenere nomi di siti. Se è così, impostare COLUMNS a 'site_id=1'; altrimenti eliminarla.</translation></message>
  <message><location filename="../formats/survey_tables.py"/>
    <source>{field} is written negative, and is taken as positive</source>
    <translation>{field} è scritto negativo ed è considerato positivo</translation></message>
  <message><location filename="../formats/survey_tables.py"/>
    <source>the profile of {site} is left out: {fault}</source>
    <translation>il profilo di {site} è escluso: {fault}</translation></message>
  <message><location filename="../formats/survey_tables.py"/>
    <source>the depths are taken as each layer's top where they start from 0, and else as its bottom</source>
    <translation>le profondità sono considerate il tetto di ogni strato se partono da 0, altrimenti il letto</translation></message>
  <message><location filename="../formats/survey_tables.py"/>
    <source>row {row}: its depths contradict the thicknesses</source>
    <translation>riga {row}: le profondità contraddicono gli spessori</translation></message>
  <message><location filename="../formats/survey_tables.py"/>
    <source>row {row}: the layer has no thickness, or does not start where the one above ends (the first at 0)</source>
    <translation>riga {row}: lo strato non ha spessore, o non inizia dove finisce quello sopra (il primo a 0)</translation></message>
  <message><location filename="../formats/survey_tables.py"/>
    <source>the blows of {sites} are those of a dynamic probe, not of the SPT, so they go to the field blows and are not used as n_spt. If you have an equivalent N SPT, add it as a column 'Nspt equivalente'; if they are SPT after all, add a column 'Tipo prova' that says SPT</source>
    <translation>i colpi di {sites} sono di una prova penetrometrica dinamica continua, non di una SPT, perciò vanno nel campo blows e non sono usati come n_spt. Se si dispone dell’N SPT equivalente, aggiungerlo in una colonna 'Nspt equivalente'; se invece sono davvero SPT, aggiungere una colonna 'Tipo prova' con scritto SPT</translation></message>
  <message><location filename="../formats/survey_tables.py"/>
    <source>the N SPT of {sites} is estimated from another test, not measured, and is marked in the field estimated</source>
    <translation>l’N SPT di {sites} è stimato da un’altra prova, non misurato, ed è segnato nel campo estimated</translation></message>
  <message><location filename="../formats/survey_tables.py"/>
    <source>these names differ only in how they are written, and are kept apart: {names}. If they are one site, write them alike</source>
    <translation>questi nomi differiscono solo per la grafia, e sono tenuti distinti: {names}. Se sono lo stesso sito, scriverli allo stesso modo</translation></message>
  <message><location filename="../formats/survey_tables.py"/>
    <source>'{number}' under '{header}' is no number</source>
    <translation>'{number}' sotto '{header}' non è un numero</translation></message>
  <message><location filename="../formats/survey_tables.py"/>
    <source>the velocity is empty</source>
    <translation>la velocità è vuota</translation></message>
  <message><location filename="../formats/survey_tables.py"/>
    <source>its profile has a fault</source>
    <translation>il profilo ha un errore</translation></message>
  <message><location filename="../formats/tables/blocks.py"/>
    <source>it is empty. Check the file.</source>
    <translation>è vuoto. Controllare il file.</translation></message>
  <message><location filename="../formats/tables/blocks.py"/>
    <source>it has a header but no rows of numbers under it. Check the file.</source>
    <translation>ha un’intestazione ma nessuna riga di numeri sotto. Controllare il file.</translation></message>
  <message><location filename="../formats/tables/blocks.py"/>
    <source>no column was recognised as {missing}{among}. If it is there, name it in COLUMNS, as in '{first}=its header or number'.</source>
    <translation>nessuna colonna è stata riconosciuta come {missing}{among}. Se c’è, indicarla in COLUMNS, per esempio '{first}=intestazione o numero'.</translation></message>
  <message><location filename="../formats/tables/blocks.py"/>
    <source>no column was recognised as {missing}{among}. If it is there, name it in COLUMNS, as in '{first}=its header'.</source>
    <translation>nessuna colonna è stata riconosciuta come {missing}{among}. Se c’è, indicarla in COLUMNS, per esempio '{first}=intestazione'.</translation></message>
  <message><location filename="../formats/tables/blocks.py"/>
    <source> among: {most}</source>
    <translation> tra: {most}</translation></message>
  <message><location filename="../formats/tables/chains.py"/>
    <source>its blocks side by side have no depths, titles or half-space to tell one profile from several. Write its site's name over each block.</source>
    <translation>i blocchi affiancati non hanno profondità, titoli o semispazio che dicano se il profilo è uno solo. Scrivere sopra ogni blocco il nome del suo sito.</translation></message>
  <message><location filename="../formats/tables/choices.py"/>
    <source>COLUMNS has '{item}'. Write field=header or field=number, parted by ';'. The fields are: {fields}.</source>
    <translation>COLUMNS contiene '{item}'. Scrivere campo=intestazione o campo=numero, separati da ';'. I campi sono: {fields}.</translation></message>
  <message><location filename="../formats/tables/choices.py"/>
    <source>{what} in {note}</source>
    <translation>{what} in {note}</translation></message>
  <message><location filename="../formats/tables/choices.py"/>
    <source>{reason}: rows {rows}</source>
    <translation>{reason}: righe {rows}</translation></message>
  <message><location filename="../formats/tables/choices.py"/>
    <source>{reason}: row {rows}</source>
    <translation>{reason}: riga {rows}</translation></message>
  <message><location filename="../formats/tables/columns.py"/>
    <source>columns {one} and {other} ('{header}') could both be {quantity}. Choose one in COLUMNS, as in '{quantity}={one}'.</source>
    <translation>le colonne {one} e {other} ('{header}') possono essere entrambe {quantity}. Sceglierne una in COLUMNS, per esempio '{quantity}={one}'.</translation></message>
  <message><location filename="../formats/tables/layout.py"/>
    <source>row {row} is short, and does not show which of the soundings side by side it belongs to. Save the table with ';' between the cells.</source>
    <translation>la riga {row} è incompleta, e non si capisce a quale delle prove affiancate appartenga. Salvare la tabella con ';' tra le celle.</translation></message>
  <message><location filename="../formats/tables/layout.py"/>
    <source>a block without a title starts again from the top, and is taken as another survey</source>
    <translation>un blocco senza titolo riparte dall’alto, ed è considerato un’altra indagine</translation></message>
  <message><location filename="../formats/tables/records.py"/>
    <source>the column '{header}' only counts the rows</source>
    <translation>la colonna '{header}' numera soltanto le righe</translation></message>
  <message><location filename="../formats/tables/records.py"/>
    <source>the column '{header}' says {stated} and {parameter} says {chosen}: {unit} is taken</source>
    <translation>la colonna '{header}' indica {stated} e {parameter} indica {chosen}: si usa {unit}</translation></message>
  <message><location filename="../formats/tables/records.py"/>
    <source>the column '{header}' has no unit that is known here. {remedy}</source>
    <translation>la colonna '{header}' non ha un’unità riconosciuta. {remedy}</translation></message>
  <message><location filename="../formats/tables/records.py"/>
    <source>Set {parameter}.</source>
    <translation>Impostare {parameter}.</translation></message>
  <message><location filename="../formats/tables/records.py"/>
    <source>Write one in its header.</source>
    <translation>Scriverne una nell’intestazione.</translation></message>
  <message><location filename="../formats/tables/records.py"/>
    <source>{quantity} from '{header}'</source>
    <translation>{quantity} da '{header}'</translation></message>
  <message><location filename="../formats/tables/records.py"/>
    <source>{unit} (assumed)</source>
    <translation>{unit} (unità presunta)</translation></message>
  <message><location filename="../formats/tables/records.py"/>
    <source>the column '{header}' has the factor '{scale}', which is not applied: its numbers are taken in {unit}</source>
    <translation>la colonna '{header}' ha il fattore '{scale}', che non viene applicato: i suoi numeri sono letti in {unit}</translation></message>
  <message><location filename="../formats/tables/records.py"/>
    <source> Or give it in COLUMNS, as in '{quantity}={header} [0.1 {unit}]', or for a single file in {parameter}.</source>
    <translation> Oppure indicarla in COLUMNS, per esempio '{quantity}={header} [0,1 {unit}]', o per un solo file in {parameter}.</translation></message>
  <message><location filename="../formats/tables/records.py"/>
    <source>the column '{header}' has the factor '{scale}', which could multiply or divide. In its place write the unit of the numbers as they stand, such as (0.1 {unit}) if they are ten times too large, or (10 {unit}) if ten times too small.{other}</source>
    <translation>la colonna '{header}' ha il fattore '{scale}', che potrebbe moltiplicare o dividere. Al suo posto scrivere l’unità dei numeri così come sono, per esempio (0,1 {unit}) se sono dieci volte troppo grandi, o (10 {unit}) se dieci volte troppo piccoli.{other}</translation></message>
  <message><location filename="../formats/tables/sheets.py"/>
    <source>fixed-width text</source>
    <translation>testo a larghezza fissa</translation></message>
  <message><location filename="../formats/tables/sheets.py"/>
    <source>text in columns</source>
    <translation>testo in colonne</translation></message>
  <message><location filename="../formats/tables/sheets.py"/>
    <source>delimited text</source>
    <translation>testo delimitato</translation></message>
  <message><location filename="../formats/tables/unread.py"/>
    <source>these columns of numbers are not read: {columns}. If one is needed, name it in COLUMNS</source>
    <translation>queste colonne di numeri non sono lette: {columns}. Se una serve, indicarla in COLUMNS</translation></message>
  <message><location filename="../formats/tables/unread.py"/>
    <source>columns of numbers not read, only copied: {columns}</source>
    <translation>colonne di numeri non lette, solo copiate: {columns}</translation></message>
  <message><location filename="../formats/tables/unread.py"/>
    <source>columns of numbers not read: {columns}</source>
    <translation>colonne di numeri non lette: {columns}</translation></message>
  <message><location filename="../formats/tables/unread.py"/>
    <source>COLUMNS has '{quantity}={wanted}', but there is no such column</source>
    <translation>COLUMNS contiene '{quantity}={wanted}', ma questa colonna non c’è</translation></message>
  <message><location filename="../formats/tables/unread.py"/>
    <source>the factor in '{header}' is not applied. If it is due, correct the column</source>
    <translation>il fattore in '{header}' non viene applicato. Se va applicato, correggere la colonna</translation></message>
  <message><location filename="../formats/tables/unread.py"/>
    <source>the file says '{line}', but no factor is applied. If one is due, give the column's true unit in COLUMNS, as in 'fs=3 [10 kPa]'</source>
    <translation>il file dice '{line}', ma non viene applicato alcun fattore. Se va applicato, indicare in COLUMNS la vera unità della colonna, per esempio 'fs=3 [10 kPa]'</translation></message>
  <message><location filename="../formats/tables/workbooks.py"/>
    <source>it needs the Python library {library}. Install it, or save the table as CSV.</source>
    <translation>richiede la libreria Python {library}. Installarla, o salvare la tabella come CSV.</translation></message>
  <message><location filename="../formats/tables/workbooks.py"/>
    <source>it is not a readable workbook ({cause}). Save it again as xlsx or CSV.</source>
    <translation>non è un foglio di calcolo leggibile ({cause}). Salvarlo di nuovo come xlsx o CSV.</translation></message>
  <message><location filename="../formats/tables/workbooks.py"/>
    <source>{limit} MB unpacked</source>
    <translation>{limit} MB una volta estratto</translation></message>
  <message><location filename="../formats/water.py"/>
    <source>the header speaks of the water, but gives no depth that could be read</source>
    <translation>l’intestazione cita la falda, ma non ne dà una profondità leggibile</translation></message>
  <message><location filename="../formats/water.py"/>
    <source>the water is given at {depths} m: the shallowest is taken</source>
    <translation>la falda è indicata a {depths} m: si prende la più superficiale</translation></message>
  <message><location filename="../formats/water.py"/>
    <source>{first}; {second}</source>
    <translation>{first}; {second}</translation></message>
  <message><location filename="../formats/water.py"/>
    <source>the water is in the columns {headers}: each site takes the shallowest. To choose one, name it as gwt_m in COLUMNS</source>
    <translation>la falda è nelle colonne {headers}: ogni sito prende la più superficiale. Per sceglierne una, indicarla come gwt_m in COLUMNS</translation></message>
  <message><location filename="../formats/water.py"/>
    <source>under '{header}', {doubt}. Give the ground's height in a column 'Quota'</source>
    <translation>sotto '{header}', {doubt}. Indicare la quota del piano campagna in una colonna 'Quota'</translation></message>
  <message><location filename="../formats/water.py"/>
    <source>under '{header}', {doubt}. If it holds depths, name it as gwt_m in COLUMNS</source>
    <translation>sotto '{header}', {doubt}. Se contiene profondità, indicarla come gwt_m in COLUMNS</translation></message>
  <message><location filename="../formats/water.py"/>
    <source>'{text}' under '{header}': {doubt}. If that is wrong, write the depth alone in the cell</source>
    <translation>'{text}' sotto '{header}': {doubt}. Se non è così, scrivere nella cella la sola profondità</translation></message>
  <message><location filename="../formats/water.py"/>
    <source>'{text}' speaks of the water, and is not understood</source>
    <translation>'{text}' riguarda la falda, ma non è stato interpretato</translation></message>
  <message><location filename="../formats/water.py"/>
    <source>the water is written as {text}, and is taken as at the surface</source>
    <translation>la falda è scritta come {text}, e si considera al piano campagna</translation></message>
  <message><location filename="../formats/water.py"/>
    <source>the water at {level:g} is taken as a depth, but '{words}' beside it is not understood</source>
    <translation>il livello di falda {level:g} è preso come profondità, ma la dicitura '{words}' che lo accompagna non è stata interpretata</translation></message>
  <message><location filename="../formats/water.py"/>
    <source>{field} is written as {value:g}, and is taken as a depth</source>
    <translation>{field} è scritto come {value:g} ed è considerato una profondità</translation></message>
  <message><location filename="../formats/water.py"/>
    <source>the water at {level:g} is taken as a depth; as a height it would be only {depth:g} m deep</source>
    <translation>la falda a {level:g} è presa come profondità; se fosse una quota, sarebbe profonda solo {depth:g} m</translation></message>
  <message><location filename="../formats/water.py"/>
    <source>the water at 0 is taken as at the surface, but rigs also write 0 for not measured</source>
    <translation>la falda a 0 è assunta al piano campagna, ma gli strumenti scrivono 0 anche quando non è stata misurata</translation></message>
  <message><location filename="../formats/water.py"/>
    <source>the water at {level:g} is or may be a height, and the ground's height gives it no depth: it is not taken</source>
    <translation>la falda a {level:g} è o può essere una quota, e dalla quota del piano campagna non se ne ricava la profondità: non viene usata</translation></message>
  <message><location filename="../formats/water.py"/>
    <source>the water's depth is the ground's height, {ground:g} m, less its own, {level:g} m</source>
    <translation>la profondità della falda è la quota del piano campagna, {ground:g} m, meno la sua, {level:g} m</translation></message>
  <message><location filename="../formats/water.py"/>
    <source>the water at {level:g} is taken as a depth, but could be a height</source>
    <translation>la falda a {level:g} è letta come profondità, ma potrebbe essere una quota</translation></message>
  <message><location filename="../formats/water.py"/>
    <source>the water at {level:g} could be a depth or a height: the shallower reading, {depth:g} m, is taken</source>
    <translation>la falda a {level:g} potrebbe essere una profondità o una quota: si adotta la lettura più superficiale, {depth:g} m</translation></message>
  <message><location filename="../processing_provider/delivery/checksrai.py"/>
    <source>Errors: {errors}. Warnings: {warnings}. This is not the official validation.</source>
    <translation>Errori: {errors}. Avvisi: {warnings}. Questa non è la validazione ufficiale.</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>ISTAT is '{code}'. Give the six digits of the province and the municipality, with their leading zeros, such as 039012.</source>
    <translation>ISTAT vale '{code}'. Indicare le sei cifre di provincia e comune, con gli zeri iniziali, per esempio 039012.</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>Documents that the surveys name were not found: {files}. Put them in DOCUMENTS.</source>
    <translation>Non sono stati trovati documenti indicati dalle indagini: {files}. Metterli in DOCUMENTS.</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>SPECTRA is left out, since only level 3 has spectra.</source>
    <translation>SPECTRA viene ignorato, perché solo il livello 3 ha spettri.</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>{zones} polygons, {surveys} surveys and {values} values are in {folder}</source>
    <translation>{zones} poligoni, {surveys} indagini e {values} valori si trovano in {folder}</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>At level 1, give the zones in ZONES alone, and leave LEVEL_1_ZONES empty.</source>
    <translation>Al livello 1, indicare le zone solo in ZONES, e lasciare vuoto LEVEL_1_ZONES.</translation></message>
  <message><location filename="../processing_provider/delivery/exportsrai.py"/>
    <source>The sheets in STUDY show other zones than ZONES. Make them again with Map sheets.</source>
    <translation>Le tavole in STUDY mostrano zone diverse da ZONES. Rifarle con Tavole cartografiche.</translation></message>
  <message><location filename="../processing_provider/delivery/folder.py"/>
    <source>SCALE is {scale:g}. Give the denominator, such as 25000 for 1:25,000.</source>
    <translation>SCALE vale {scale:g}. Indicare il denominatore, per esempio 25000 per 1:25.000.</translation></message>
  <message><location filename="../processing_provider/delivery/folder.py"/>
    <source>At 1:{scale:.0f} each map takes {count} pages.</source>
    <translation>In scala 1:{scale:.0f} ogni carta occupa {count} pagine.</translation></message>
  <message><location filename="../processing_provider/delivery/folder.py"/>
    <source>Map sheets</source>
    <translation>Tavole cartografiche</translation></message>
  <message><location filename="../processing_provider/delivery/folder.py"/>
    <source>{count} sheets and the project {project} are in {folder}</source>
    <translation>{count} tavole e il progetto {project} sono in {folder}</translation></message>
  <message><location filename="../processing_provider/delivery/folder.py"/>
    <source>No sheet shows these factors: {names}. If they are those of 0.1-0.5, 0.4-0.8 and 0.7-1.1 s, name them FA0105, FA0408 and FA0711 in the table.</source>
    <translation>Nessuna tavola mostra questi fattori: {names}. Se sono quelli di 0,1-0,5, 0,4-0,8 e 0,7-1,1 s, chiamarli FA0105, FA0408 e FA0711 nella tabella.</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>{table} has no field '{field}'. Give the output of the Microzona algorithm that makes it.</source>
    <translation>{table} non ha il campo '{field}'. Fornire il risultato dell’algoritmo di Microzona che lo produce.</translation></message>
  <message><location filename="../processing_provider/delivery/mapsheets.py"/>
    <source>Give at least one layer to draw, such as MOPS.</source>
    <translation>Fornire almeno un layer da disegnare, per esempio MOPS.</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>{table} has no field '{field}'. Give the output of {algorithm}.</source>
    <translation>{table} non ha il campo '{field}'. Indicare il risultato di {algorithm}.</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>Report</source>
    <translation>Relazione</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>{file} was opened or changed during the run, and is kept. Run again.</source>
    <translation>{file} è stato aperto o modificato durante l’esecuzione, e viene conservato. Eseguire di nuovo.</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>{file} has been edited, or is open, and is left as it is: its figures are not updated. The new draft is {name}.</source>
    <translation>{file} è stato modificato, o è aperto, e resta com’è: i suoi numeri non vengono aggiornati. La nuova bozza è {name}.</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>There is no {names} in {folder}. Give the folder that study or mapsheets filled.</source>
    <translation>In {folder} non c’è {names}. Indicare la cartella riempita da study o da mapsheets.</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>The folder has both study.gpkg and sheets.gpkg. The report takes the later, {file}; SOURCE chooses.</source>
    <translation>La cartella contiene sia study.gpkg sia sheets.gpkg. La relazione usa il più recente, {file}; SOURCE permette di scegliere.</translation></message>
  <message><location filename="../processing_provider/delivery/report.py"/>
    <source>{file} is not in the folder, so the report has no maps. Make the sheets again.</source>
    <translation>{file} non è nella cartella, quindi la relazione non ha carte. Rifare le tavole.</translation></message>
  <message><location filename="../processing_provider/delivery/report_reading.py"/>
    <source>{file} cannot be opened, or has no results of Microzona. Run study or mapsheets again.</source>
    <translation>{file} non si apre, o non contiene risultati di Microzona. Eseguire di nuovo study o mapsheets.</translation></message>
  <message><location filename="../processing_provider/delivery/report_reading.py"/>
    <source>The report leaves out values that it cannot read. {fault}.</source>
    <translation>La relazione omette i valori che non riesce a leggere. {fault}.</translation></message>
  <message><location filename="../processing_provider/delivery/report_reading.py"/>
    <source>no result from «{what}»: {cause}</source>
    <translation>nessun risultato da «{what}»: {cause}</translation></message>
  <message><location filename="../processing_provider/delivery/sheet_layers.py"/>
    <source>{name} cannot take the kind of geometry that {table} has. Give another layer.</source>
    <translation>{name} non accetta il tipo di geometria di {table}. Indicare un altro layer.</translation></message>
  <message><location filename="../processing_provider/delivery/sheet_layers.py"/>
    <source>{table} has no field '{field}', which holds the standard's code. Add it, or rename the field that does. Its fields are: {fields}.</source>
    <translation>{table} non ha il campo '{field}', che contiene il codice dello standard. Aggiungerlo, o rinominare il campo che lo contiene. I suoi campi sono: {fields}.</translation></message>
  <message><location filename="../processing_provider/delivery/sheet_layers.py"/>
    <source>VS_LAYERS is left out: the typical columns also need MOPS and VS_SITES.</source>
    <translation>VS_LAYERS non è usato: le colonne stratigrafiche tipo richiedono anche MOPS e VS_SITES.</translation></message>
  <message><location filename="../processing_provider/delivery/sheet_layers.py"/>
    <source>Left out of the typical columns: {sites}. {site}: {cause}.</source>
    <translation>Esclusi dalle colonne stratigrafiche tipo: {sites}. {site}: {cause}.</translation></message>
  <message><location filename="../processing_provider/delivery/sheet_layers.py"/>
    <source>No velocity profile lies in a zone, so there are no typical columns.</source>
    <translation>Nessun profilo di Vs ricade in una zona, per cui non ci sono colonne stratigrafiche tipo.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_fields.py"/>
    <source>{table}, row {row}: {field} is '{text}', where the standard has a whole number. Correct it.</source>
    <translation>{table}, riga {row}: {field} vale '{text}', dove lo standard prevede un numero intero. Correggerlo.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_fields.py"/>
    <source>{table}: invalid polygons are mended, in rows {rows}.</source>
    <translation>{table}: i poligoni non validi vengono riparati, alle righe {rows}.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_fields.py"/>
    <source>{table}, row {row} lies outside Italy. Correct its position, or set the CRS that it is really in.</source>
    <translation>{table}, riga {row}: cade fuori dall’Italia. Correggerne la posizione, o assegnare il SR in cui è realmente espressa.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_maps.py"/>
    <source>{table}, row {row}</source>
    <translation>{table}, riga {row}</translation></message>
  <message><location filename="../processing_provider/delivery/srai_maps.py"/>
    <source>No polygon of {table} has a code. Choose their field in ZONE_FIELD.</source>
    <translation>Nessun poligono di {table} ha un codice. Sceglierne il campo in ZONE_FIELD.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_maps.py"/>
    <source>Factors that are marked {marks} are written as they are: rows {rows}. The standard has no field for such doubts: resolve them, or state them in the report.</source>
    <translation>I fattori contrassegnati {marks} sono scritti così come sono: righe {rows}. Lo standard non ha un campo per questi dubbi: risolverli, o dichiararli nella relazione.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_maps.py"/>
    <source>{table}, row {row}: {field} is {value:g}, outside {low:g} to {high:g}. Check its unit, or leave it empty.</source>
    <translation>{table}, riga {row}: {field} vale {value:g}, fuori dall’intervallo da {low:g} a {high:g}. Controllare l’unità di misura, o lasciarlo vuoto.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_maps.py"/>
    <source>{table}: rows without a geometry are left out: {rows}.</source>
    <translation>{table}: le righe senza geometria vengono escluse: {rows}.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_maps.py"/>
    <source>{table} has no field {field}. Give the SPECTRA of Level 3 factors onto the MOPS.</source>
    <translation>{table} non ha il campo {field}. Indicare il risultato SPECTRA di Fattori di livello 3 nelle MOPS.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_maps.py"/>
    <source>{table}, row {row} lacks its zone, period or acceleration. Fill it in.</source>
    <translation>{table}, riga {row}: manca la zona, il periodo o l’accelerazione. Completarla.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_maps.py"/>
    <source>Spectra of no zone are left out: {zones}. Check SPECTRUM_ZONE_FIELD.</source>
    <translation>Gli spettri che non appartengono a nessuna zona vengono esclusi: {zones}. Controllare SPECTRUM_ZONE_FIELD.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_maps.py"/>
    <source>Files of spectra that the zones name were not found: {files}. Put them in DOCUMENTS.</source>
    <translation>Non sono stati trovati file di spettri indicati dalle zone: {files}. Metterli in DOCUMENTS.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_maps.py"/>
    <source>{table}: {field} is cut short in rows {rows}.</source>
    <translation>{table}: {field} viene troncato alle righe {rows}.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_maps.py"/>
    <source>{table}: codes of {field} that the standard does not list: {codes}. Correct them before you hand in.</source>
    <translation>{table}: codici di {field} non previsti dallo standard: {codes}. Correggerli prima della consegna.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_surveys.py"/>
    <source>{rows} needs its sites. Give them in {sites}.</source>
    <translation>{rows} richiede i propri siti. Indicarli in {sites}.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_surveys.py"/>
    <source>The standard has their kind of survey only as a line, so they get a nominal one of 2 m</source>
    <translation>Lo standard prevede questo tipo di indagine solo come linea, quindi ne ricevono una convenzionale di 2 m</translation></message>
  <message><location filename="../processing_provider/delivery/srai_surveys.py"/>
    <source>A name or a note is too long for the standard's field, and is cut short there</source>
    <translation>Un nome o una nota supera la lunghezza del campo dello standard, e lì viene troncato</translation></message>
  <message><location filename="../processing_provider/delivery/srai_surveys.py"/>
    <source>{sites}: {note}.</source>
    <translation>{sites}: {note}.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_surveys.py"/>
    <source>{table}: only in {file}, not in the standard's tables: {sites}. {site}: {cause}.</source>
    <translation>{table}: solo in {file}, non nelle tabelle dello standard: {sites}. {site}: {cause}.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_surveys.py"/>
    <source>{table}: values beyond the standard's limits, which are only in {file}: {count}. Check {sites}, and their units.</source>
    <translation>{table}: valori oltre i limiti dello standard, presenti solo in {file}: {count}. Controllare {sites}, e le loro unità.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_surveys.py"/>
    <source>no position</source>
    <translation>senza posizione</translation></message>
  <message><location filename="../processing_provider/delivery/srai_surveys.py"/>
    <source>The standard needs the kind of each survey, and these have none: {sites}. They are filed as {kinds}, with a note that it is a convention. Set VS_SURVEY, or VS_SURVEY_FIELD.</source>
    <translation>Lo standard richiede il tipo di ogni indagine, e queste non lo hanno: {sites}. Sono archiviate come {kinds}, con la nota che il codice è convenzionale. Impostare VS_SURVEY, o VS_SURVEY_FIELD.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_surveys.py"/>
    <source>Velocity sites without layers have no values in the standard's tables, which have no Vs30: {sites}.</source>
    <translation>I siti di Vs senza strati non hanno valori nelle tabelle dello standard, che non prevedono Vs30: {sites}.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_surveys.py"/>
    <source>Without CPT_READINGS, the cones have no values in the delivery.</source>
    <translation>Senza CPT_READINGS, le prove CPT non hanno valori nella consegna.</translation></message>
  <message><location filename="../processing_provider/delivery/srai_surveys.py"/>
    <source>{table} needs its tests. Give them in SPT.</source>
    <translation>{table} richiede le proprie prove. Indicarle in SPT.</translation></message>
  <message><location filename="../processing_provider/delivery/study.py"/>
    <source>{file} is left as it is: its figures are those of an earlier run.</source>
    <translation>{file} resta com’è: i suoi numeri sono quelli di un’esecuzione precedente.</translation></message>
  <message><location filename="../processing_provider/delivery/study.py"/>
    <source>Cones need both CPT_SITES and CPT_READINGS, and one is missing or has no features. Give both, or neither.</source>
    <translation>Le prove CPT richiedono sia CPT_SITES sia CPT_READINGS, e uno dei due manca o non ha elementi. Fornirli entrambi, o nessuno.</translation></message>
  <message><location filename="../processing_provider/delivery/study.py"/>
    <source>the middle of the study area</source>
    <translation>centro dell’area di studio</translation></message>
  <message><location filename="../processing_provider/delivery/verdicts.py"/>
    <source>These layers do not all come from the same check of liquefaction: {names}. Each sheet states its own method and shaking. Make them again from one check.</source>
    <translation>Questi layer non provengono tutti dalla stessa verifica a liquefazione: {names}. Ogni tavola riporta il proprio metodo e la propria azione sismica. Rifarli da un’unica verifica.</translation></message>
  <message><location filename="../processing_provider/delivery/verdicts.py"/>
    <source>Soundings with an index over 2 where the MOPS show no liquefaction: {sites}. Make the MOPS again with the liquefaction zones of these soundings.</source>
    <translation>Prove con indice maggiore di 2 dove le MOPS non indicano liquefazione: {sites}. Rifare le MOPS con le zone di liquefazione di queste prove.</translation></message>
  <message><location filename="../processing_provider/delivery/verdicts.py"/>
    <source>{table} has an index over 2, or does not rule one out, on {hectares:.2f} ha where the MOPS show no liquefaction. Make the MOPS again with these zones.</source>
    <translation>{table} ha un indice maggiore di 2, o non lo esclude, su {hectares:.2f} ha dove le MOPS non indicano liquefazione. Rifare le MOPS con queste zone.</translation></message>
  <message><location filename="../processing_provider/factor_tables.py"/>
    <source>The factors of {table} came from {source}, and this step uses {instead}.</source>
    <translation>I fattori di {table} provengono da {source}, e questo passaggio usa {instead}.</translation></message>
  <message><location filename="../processing_provider/factor_tables.py"/>
    <source>The factors of {table} were read by another RULE than this step's.</source>
    <translation>I fattori di {table} sono stati letti con una RULE diversa da quella di questo passaggio.</translation></message>
  <message><location filename="../processing_provider/factor_tables.py"/>
    <source>The factors of {table} came from {source}. Give the table to go on with in TABLE_FILE or, to use the built-in one in TABLE instead, switch OTHER_TABLE on.</source>
    <translation>I fattori di {table} provengono da {source}. Fornire in TABLE_FILE la tabella con cui proseguire o, per usare invece quella inclusa scelta in TABLE, attivare OTHER_TABLE.</translation></message>
  <message><location filename="../processing_provider/factor_tables.py"/>
    <source>The factors of {table} came from {source}, so this step uses that too. To use the one in TABLE instead, switch OTHER_TABLE on.</source>
    <translation>I fattori di {table} provengono da {source}, per cui anche questo passaggio la usa. Per usare invece quella scelta in TABLE, attivare OTHER_TABLE.</translation></message>
  <message><location filename="../processing_provider/factor_tables.py"/>
    <source>RULE is taken as {number}, to go on as the factors of {table} were read. To use the nearest cell instead, switch OTHER_TABLE on.</source>
    <translation>RULE è posta a {number}, per proseguire come sono stati letti i fattori di {table}. Per usare invece la cella più vicina, attivare OTHER_TABLE.</translation></message>
  <message><location filename="../processing_provider/framework/algorithm.py"/>
    <source>Cancelled. No file was written or replaced.</source>
    <translation>Annullato. Nessun file è stato scritto o sostituito.</translation></message>
  <message><location filename="../processing_provider/framework/algorithm.py"/>
    <source>There is not enough memory. Give it fewer sites or files at a time, or a smaller area.</source>
    <translation>La memoria non basta. Dare meno siti o file alla volta, o un’area più piccola.</translation></message>
  <message><location filename="../processing_provider/framework/algorithm.py"/>
    <source>There is not enough memory. Raise CELL_SIZE, or take a smaller area.</source>
    <translation>Memoria insufficiente. Aumentare CELL_SIZE, o scegliere un’area più piccola.</translation></message>
  <message><location filename="../processing_provider/framework/delivery.py"/>
    <source>A {format} file holds no geometry, so the coordinates are not saved in it. To map the result or use it in another step, save it as .gpkg.</source>
    <translation>Un file {format} non contiene geometrie, quindi le coordinate non vi sono salvate. Per cartografare il risultato o usarlo in un altro passaggio, salvarlo come .gpkg.</translation></message>
  <message><location filename="../processing_provider/framework/delivery.py"/>
    <source>{file} is no raster format that QGIS writes. Name it .tif.</source>
    <translation>{file} non è in un formato raster che QGIS può scrivere. Usare l’estensione .tif.</translation></message>
  <message><location filename="../processing_provider/framework/dem.py"/>
    <source>{dem} has no coordinate reference system. Set the one that it is in (Layer Properties &gt; Source).</source>
    <translation>{dem} non ha un sistema di riferimento. Impostare quello in cui si trova (Proprietà del layer &gt; Sorgente).</translation></message>
  <message><location filename="../processing_provider/framework/dem.py"/>
    <source>{dem} is a picture, not a grid of elevations. Give the DEM itself.</source>
    <translation>{dem} è un’immagine, non una griglia di quote. Fornire il DEM vero e proprio.</translation></message>
  <message><location filename="../processing_provider/framework/dem.py"/>
    <source>{dem} has no elevation here. Check its CRS, and that it is in metres.</source>
    <translation>{dem} non ha quote qui. Controllarne il SR, e che sia in metri.</translation></message>
  <message><location filename="../processing_provider/framework/dem.py"/>
    <source>{dem} lies outside the area of the map. Check its CRS.</source>
    <translation>{dem} è fuori dall’area della carta. Controllarne il SR.</translation></message>
  <message><location filename="../processing_provider/framework/dem.py"/>
    <source>{dem} would have cells of {cell:.0f} m, too coarse to show a relief of 30 m. Give a finer one, or check its CRS.</source>
    <translation>{dem} avrebbe celle di {cell:.0f} m, troppo grandi per mostrare un rilievo di 30 m. Fornirne uno più fine, o controllarne il SR.</translation></message>
  <message><location filename="../processing_provider/framework/dem.py"/>
    <source>{dem} would have {millions:.0f} million cells of {cell:.3g} m, and the limit is {limit:.0f} million. Give an AREA, or clip it.</source>
    <translation>{dem} avrebbe {millions:.0f} milioni di celle di {cell:.3g} m, e il limite è {limit:.0f} milioni. Indicare AREA, o ritagliarlo.</translation></message>
  <message><location filename="../processing_provider/framework/dem.py"/>
    <source>On cells of {cell:.0f} m, short slopes come out gentler than they are.</source>
    <translation>Con celle di {cell:.0f} m, i pendii brevi risultano meno ripidi di quanto sono.</translation></message>
  <message><location filename="../processing_provider/framework/dem.py"/>
    <source>{dem} is read on cells of {cell:.3g} m.</source>
    <translation>{dem} è letto su celle di {cell:.3g} m.</translation></message>
  <message><location filename="../processing_provider/framework/dem.py"/>
    <source>{dem} is too small to show a slope here. Give one that covers more ground.</source>
    <translation>{dem} è troppo piccolo per mostrare un pendio qui. Fornirne uno più esteso.</translation></message>
  <message><location filename="../processing_provider/framework/dem.py"/>
    <source>{dem}: cells that can be no elevation in metres are taken as no data.</source>
    <translation>{dem}: le celle che non possono essere quote in metri sono considerate senza dato.</translation></message>
  <message><location filename="../processing_provider/framework/dem.py"/>
    <source>{dem} jumps from high ground to exactly 0, so those zeros are taken as no data. If they are ground, add 1 m to the whole DEM.</source>
    <translation>{dem} salta da quote elevate a esattamente 0, per cui quegli zeri sono considerati senza dato. Se sono terreno, aggiungere 1 m a tutto il DEM.</translation></message>
  <message><location filename="../processing_provider/framework/dem.py"/>
    <source>{dem} cannot be read as elevations. Save it again as a GeoTIFF.</source>
    <translation>{dem} non si può leggere come quote. Salvarlo di nuovo come GeoTIFF.</translation></message>
  <message><location filename="../processing_provider/framework/dem.py"/>
    <source>The coordinates of {dem} cannot be in {crs}. Set the CRS that they are really in.</source>
    <translation>Le coordinate di {dem} non possono essere in {crs}. Impostare il SR in cui sono davvero.</translation></message>
  <message><location filename="../processing_provider/framework/naming.py"/>
    <source>{table}: the names '{used}' are taken, since none like '{unused}' is asked for. To take another column, set {parameter}.</source>
    <translation>{table}: si usano i nomi '{used}', perché quelli come '{unused}' non sono richiamati. Per usare un’altra colonna, impostare {parameter}.</translation></message>
  <message><location filename="../processing_provider/framework/open_layers.py"/>
    <source>{file} is kept, since its layer {table} has unsaved edits. Save or discard them, or choose another place.</source>
    <translation>{file} resta com’è, perché il suo layer {table} ha modifiche non salvate. Salvarle o annullarle, oppure scegliere un’altra posizione.</translation></message>
  <message><location filename="../processing_provider/framework/parameters.py"/>
    <source>{name} ({label}) is missing: it has no default.</source>
    <translation>Manca {name} ({label}): non ha un valore predefinito.</translation></message>
  <message><location filename="../processing_provider/framework/parameters.py"/>
    <source>{name}: {given} cannot be opened as a layer. Check the path.</source>
    <translation>{name}: {given} non si apre come layer. Controllare il percorso.</translation></message>
  <message><location filename="../processing_provider/framework/parameters.py"/>
    <source>{name}: {given} cannot be opened as a raster. Check the path.</source>
    <translation>{name}: {given} non si apre come raster. Controllare il percorso.</translation></message>
  <message><location filename="../processing_provider/framework/parameters.py"/>
    <source>{name} is {given}: give a number from {least:g} to {most:g}.</source>
    <translation>{name} vale {given}: indicare un numero da {least:g} a {most:g}.</translation></message>
  <message><location filename="../processing_provider/framework/parameters.py"/>
    <source>{name}: {given} is no CRS that QGIS knows. Give one such as EPSG:32633.</source>
    <translation>{name}: {given} non è un SR noto a QGIS. Indicarne uno come EPSG:32633.</translation></message>
  <message><location filename="../processing_provider/framework/plain_tables.py"/>
    <source>{table}: {field} has '{text}' under it, which is no unit that is known here. Correct it.</source>
    <translation>{table}: sotto {field} c’è '{text}', che non è un’unità di misura nota. Correggerla.</translation></message>
  <message><location filename="../processing_provider/framework/plain_tables.py"/>
    <source>{table}: {field} is converted from {unit}.</source>
    <translation>{table}: {field} è convertito da {unit}.</translation></message>
  <message><location filename="../processing_provider/framework/plain_tables.py"/>
    <source>no row of it is a header with the fields {fields}. Write their names above the columns.</source>
    <translation>nessuna sua riga è un’intestazione con i campi {fields}. Scriverne i nomi sopra le colonne.</translation></message>
  <message><location filename="../processing_provider/framework/plain_tables.py"/>
    <source>QGIS cannot tell {names} apart in the encoding that it reads. Save the file as UTF-8.</source>
    <translation>QGIS non distingue {names} nella codifica con cui legge. Salvare il file in UTF-8.</translation></message>
  <message><location filename="../processing_provider/framework/plain_tables.py"/>
    <source>QGIS does not show the columns of this file, so the layer's filter, selection, edits or options cannot be applied. Give the file by its path; or save it as CSV in UTF-8, with the header on its first line.</source>
    <translation>QGIS non mostra le colonne di questo file, quindi non si possono applicare il filtro, la selezione, le modifiche o le opzioni del layer. Dare il file con il suo percorso; oppure salvarlo come CSV in UTF-8, con l’intestazione nella prima riga.</translation></message>
  <message><location filename="../processing_provider/framework/plain_tables.py"/>
    <source>{table}: the sheet '{sheet}' is read, and not {others}. To take another, load it as a layer, or add |layername= and its name to the path.</source>
    <translation>{table}: è letto il foglio '{sheet}', e non {others}. Per usarne un altro, caricarlo come layer, o aggiungere al percorso |layername= e il suo nome.</translation></message>
  <message><location filename="../processing_provider/framework/plain_tables.py"/>
    <source>{table}: {units}.</source>
    <translation>{table}: {units}.</translation></message>
  <message><location filename="../processing_provider/framework/plain_tables.py"/>
    <source>{file}: rows dropped: {count} ({why}).</source>
    <translation>{file}: righe scartate: {count} ({why}).</translation></message>
  <message><location filename="../processing_provider/framework/plain_tables.py"/>
    <source>{file}: {warning}.</source>
    <translation>{file}: {warning}.</translation></message>
  <message><location filename="../processing_provider/framework/plane.py"/>
    <source>{table} has no feature with a position. Give a layer with geometries.</source>
    <translation>{table} non ha elementi con una posizione. Fornire un layer con geometrie.</translation></message>
  <message><location filename="../processing_provider/framework/plane.py"/>
    <source>{table} has polygons. Give the surveys as points or lines.</source>
    <translation>{table} contiene poligoni. Fornire le indagini come punti o linee.</translation></message>
  <message><location filename="../processing_provider/framework/plane.py"/>
    <source>{table}, row {row} has several points. Split it with 'Multipart to singleparts'.</source>
    <translation>{table}, riga {row}: contiene più punti. Dividerla con 'Da multi parte a parti singole'.</translation></message>
  <message><location filename="../processing_provider/framework/plane.py"/>
    <source>{table} is not a layer of polygons. Give one that is.</source>
    <translation>{table} non è un layer di poligoni. Fornirne uno che lo sia.</translation></message>
  <message><location filename="../processing_provider/framework/plane.py"/>
    <source>{table} encloses no ground. Give a layer of polygons.</source>
    <translation>{table} non racchiude alcuna superficie. Fornire un layer di poligoni.</translation></message>
  <message><location filename="../processing_provider/framework/plane.py"/>
    <source>{table} has no geometry. Make points of it from its coordinates first.</source>
    <translation>{table} non ha geometria. Creare prima i punti dalle sue coordinate.</translation></message>
  <message><location filename="../processing_provider/framework/plane.py"/>
    <source>{table} has no coordinate reference system. Set the one that its coordinates are in (Layer Properties &gt; Source, or 'Assign projection').</source>
    <translation>{table} non ha un sistema di riferimento. Impostare quello delle sue coordinate (Proprietà del layer &gt; Sorgente, o 'Assegna proiezione').</translation></message>
  <message><location filename="../processing_provider/framework/plane.py"/>
    <source>{table} is not a layer of lines. Give one that is.</source>
    <translation>{table} non è un layer di linee. Fornirne uno che lo sia.</translation></message>
  <message><location filename="../processing_provider/framework/plane.py"/>
    <source>The coordinates of {table} cannot be in {crs}, or lie far from the other layers. Set the CRS that they are really in.</source>
    <translation>Le coordinate di {table} non possono essere in {crs}, o sono lontane dagli altri layer. Impostare il SR in cui sono davvero.</translation></message>
  <message><location filename="../processing_provider/framework/plane.py"/>
    <source>a point has no place in the new CRS</source>
    <translation>un punto non ha posizione nel nuovo SR</translation></message>
  <message><location filename="../processing_provider/framework/run.py"/>
    <source>{table} has no features. Check the layer, its filter and its selection.</source>
    <translation>{table} non ha elementi. Controllare il layer, il suo filtro e la selezione.</translation></message>
  <message><location filename="../processing_provider/framework/run.py"/>
    <source>{table} has no features, and is left out. Check its filter and its selection.</source>
    <translation>{table} non ha elementi e viene escluso. Controllarne il filtro e la selezione.</translation></message>
  <message><location filename="../processing_provider/framework/run.py"/>
    <source>{table} has no field '{field}'. Add it, or choose the right one in {parameter}. Its fields are: {fields}.</source>
    <translation>{table} non ha il campo '{field}'. Aggiungerlo, o scegliere quello giusto in {parameter}. I suoi campi sono: {fields}.</translation></message>
  <message><location filename="../processing_provider/framework/run.py"/>
    <source>{table} has no field '{field}'. Add it, choose the right one in {parameter}, or import the file with Microzona first. Its fields are: {fields}.</source>
    <translation>{table} non ha il campo '{field}'. Aggiungerlo, scegliere quello giusto in {parameter}, o importare prima il file con Microzona. I suoi campi sono: {fields}.</translation></message>
  <message><location filename="../processing_provider/framework/run.py"/>
    <source>{table}: {field} is written negative, and is taken as a depth.</source>
    <translation>{table}: {field} è scritto negativo ed è considerato una profondità.</translation></message>
  <message><location filename="../processing_provider/framework/run.py"/>
    <source>{table}: in {field}, these are neither yes nor no, and are taken as {flag}: {words}. Write 1 or 0.</source>
    <translation>{table}: in {field} questi valori non sono né affermativi né negativi, e valgono {flag}: {words}. Scrivere 1 o 0.</translation></message>
  <message><location filename="../processing_provider/framework/run.py"/>
    <source>{fault}. Rows like it: {count}.</source>
    <translation>{fault}. Righe con lo stesso problema: {count}.</translation></message>
  <message><location filename="../processing_provider/framework/safekeeping.py"/>
    <source>The results would replace {file}, which {input} is read from. Write them elsewhere, or move the input first.</source>
    <translation>I risultati sostituirebbero {file}, da cui è letto {input}. Scriverli altrove, o spostare prima il dato in ingresso.</translation></message>
  <message><location filename="../processing_provider/framework/safekeeping.py"/>
    <source>The results would replace {file}, which holds {input} and also your layers {layers}. Write them elsewhere, or move those layers first.</source>
    <translation>I risultati sostituirebbero {file}, che contiene {input} e anche i layer dell’utente {layers}. Scriverli altrove, o spostare prima quei layer.</translation></message>
  <message><location filename="../processing_provider/framework/safekeeping.py"/>
    <source>{file}, which {input} is read from, is replaced by the result. It is kept as it was in {copy}.</source>
    <translation>{file}, da cui è letto {input}, è sostituito dal risultato. È conservato com’era in {copy}.</translation></message>
  <message><location filename="../processing_provider/framework/safekeeping.py"/>
    <source>{output} would replace {file} with only what {input} shows of it. Clear its filter and its selection, or give {output} another file.</source>
    <translation>{output} sostituirebbe {file} con la sola parte che {input} ne mostra. Togliere il filtro e la selezione, o dare a {output} un altro file.</translation></message>
  <message><location filename="../processing_provider/framework/safekeeping.py"/>
    <source>{output} would replace {file}, which {input} is read from. Give {output} another file; or add the result to this one under a new name, with Save to GeoPackage or as {example}</source>
    <translation>{output} sostituirebbe {file}, da cui è letto {input}. Dare a {output} un altro file; oppure aggiungere il risultato a questo con un nuovo nome, con Salva come GeoPackage o come {example}</translation></message>
  <message><location filename="../processing_provider/framework/safekeeping.py"/>
    <source>{output} would replace {file}, which {input} is read from. Give {output} another file.</source>
    <translation>{output} sostituirebbe {file}, da cui è letto {input}. Dare a {output} un altro file.</translation></message>
  <message><location filename="../processing_provider/framework/sites.py"/>
    <source>No site of {table} has a result. The first says: {status}.</source>
    <translation>Nessun sito di {table} ha un risultato. Il primo riporta: {status}.</translation></message>
  <message><location filename="../processing_provider/framework/sites.py"/>
    <source>{table} has no row with a position and a value of {what}. See its status field, or choose the right field.</source>
    <translation>{table} non ha righe con una posizione e un valore di {what}. Vedere il campo status, o scegliere il campo giusto.</translation></message>
  <message><location filename="../processing_provider/framework/sites.py"/>
    <source>{table}: left out, with no position, no {what} or a status other than ok: {sites}.</source>
    <translation>{table}: esclusi perché senza posizione, senza {what} o con stato diverso da ok: {sites}.</translation></message>
  <message><location filename="../processing_provider/framework/sites.py"/>
    <source>The coordinates of {table} look like degrees, but its CRS is in metres. Set the CRS that they are really in.</source>
    <translation>Le coordinate di {table} sembrano gradi, ma il suo SR è in metri. Impostare il SR in cui sono davvero.</translation></message>
  <message><location filename="../processing_provider/framework/sites.py"/>
    <source>{table} has no coordinate reference system. Set one before you map the results.</source>
    <translation>{table} non ha un sistema di riferimento. Impostarne uno prima di cartografare i risultati.</translation></message>
  <message><location filename="../processing_provider/framework/sites.py"/>
    <source>{field} is empty: give the site its name</source>
    <translation>{field} è vuoto: dare un nome al sito</translation></message>
  <message><location filename="../processing_provider/framework/sites.py"/>
    <source>{field} '{name}' is repeated: give each site its own</source>
    <translation>{field} '{name}' è ripetuto: dare a ogni sito il proprio</translation></message>
  <message><location filename="../processing_provider/framework/sites.py"/>
    <source>{rows}: taken as the same sites: {names}.</source>
    <translation>{rows}: considerati lo stesso sito: {names}.</translation></message>
  <message><location filename="../processing_provider/framework/sites.py"/>
    <source>No row of {rows} belongs to a site of {table}. Its ids are {strays}; those of the sites are {ids}. Make them match.</source>
    <translation>Nessuna riga di {rows} appartiene a un sito di {table}. I suoi identificativi sono {strays}; quelli dei siti sono {ids}. Farli coincidere.</translation></message>
  <message><location filename="../processing_provider/framework/sites.py"/>
    <source>{count} rows of {rows} belong to no site, and are left out. Add these sites, or correct the ids: {strays}.</source>
    <translation>{count} righe di {rows} non appartengono ad alcun sito e sono escluse. Aggiungere questi siti, o correggere gli identificativi: {strays}.</translation></message>
  <message><location filename="../processing_provider/framework/sites.py"/>
    <source>rows of {rows} have the id '{name}', which is nearly its own: correct it</source>
    <translation>alcune righe di {rows} hanno l’identificativo '{name}', quasi uguale al suo: correggerlo</translation></message>
  <message><location filename="../processing_provider/framework/sites.py"/>
    <source>No site of {table} can be computed. {site}: {cause}.</source>
    <translation>Nessun sito di {table} è calcolabile. {site}: {cause}.</translation></message>
  <message><location filename="../processing_provider/framework/sites.py"/>
    <source>{table}: {count} of {total} sites have a result.</source>
    <translation>{table}: {count} siti su {total} hanno un risultato.</translation></message>
  <message><location filename="../processing_provider/framework/sites.py"/>
    <source>failed in an earlier step ({status})</source>
    <translation>non riuscito in un passaggio precedente ({status})</translation></message>
  <message><location filename="../processing_provider/framework/sites.py"/>
    <source>Note on {sites}. {site}: {note}.</source>
    <translation>Nota su {sites}. {site}: {note}.</translation></message>
  <message><location filename="../processing_provider/framework/sites.py"/>
    <source>No result for {count} sites: {sites}. {site}: {cause}.</source>
    <translation>Siti senza risultato ({count}): {sites}. {site}: {cause}.</translation></message>
  <message><location filename="../processing_provider/framework/statuses.py"/>
    <source>no result: {cause}</source>
    <translation>nessun risultato: {cause}</translation></message>
  <message><location filename="../processing_provider/framework/statuses.py"/>
    <source>status was '{text}'</source>
    <translation>lo stato era '{text}'</translation></message>
  <message><location filename="../processing_provider/framework/table.py"/>
    <source>{table}, row {row}: {field} is '{text}', which is no number. Correct it, or leave it empty</source>
    <translation>{table}, riga {row}: {field} vale '{text}', che non è un numero. Correggerlo, o lasciarlo vuoto</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>Rows of SITE_TABLE that match no sounding: {sites}.</source>
    <translation>Righe di SITE_TABLE che non corrispondono ad alcuna prova: {sites}.</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>{count} soundings from {files} of {total} files.</source>
    <translation>{count} prove da {files} file su {total}.</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>{cause} For SITE_TABLE, COLUMNS takes headers and not numbers: give each column a header of its own.</source>
    <translation>{cause} Per SITE_TABLE, COLUMNS accetta intestazioni e non numeri: dare a ogni colonna un’intestazione propria.</translation></message>
  <message><location filename="../processing_provider/imports/importcpt.py"/>
    <source>{folder} has no files. Check INPUT_FOLDER.</source>
    <translation>{folder} non contiene file. Controllare INPUT_FOLDER.</translation></message>
  <message><location filename="../processing_provider/imports/importstudy.py"/>
    <source>no CdI_Tabelle was found, so there are no surveys</source>
    <translation>CdI_Tabelle non è stato trovato, quindi non ci sono indagini</translation></message>
  <message><location filename="../processing_provider/imports/importstudy.py"/>
    <source>{profiles} velocity profiles, {stations} H/V stations, {cones} cone tests and {zones} zones.</source>
    <translation>{profiles} profili di Vs, {stations} stazioni H/V, {cones} prove CPT e {zones} zone.</translation></message>
  <message><location filename="../processing_provider/imports/importstudy.py"/>
    <source>The study also has SPT. To get them, ask for SPT_SITES and SPT.</source>
    <translation>Lo studio contiene anche prove SPT. Per ottenerle, richiedere SPT_SITES e SPT.</translation></message>
  <message><location filename="../processing_provider/imports/importtable.py"/>
    <source>{file} does not say in full what CRS its coordinates are in. Set CRS.</source>
    <translation>{file} non indica per intero il SR delle sue coordinate. Impostare CRS.</translation></message>
  <message><location filename="../processing_provider/imports/placing.py"/>
    <source>no position: its coordinates have no CRS, so set CRS</source>
    <translation>senza posizione: le coordinate non hanno SR, impostare CRS</translation></message>
  <message><location filename="../processing_provider/imports/placing.py"/>
    <source>no position: its coordinates cannot be in {crs}</source>
    <translation>senza posizione: le coordinate non possono essere in {crs}</translation></message>
  <message><location filename="../processing_provider/imports/placing.py"/>
    <source>Longitudes and latitudes without a datum are taken as WGS 84. For another, set CRS.</source>
    <translation>Longitudini e latitudini senza datum sono considerate WGS 84. Per un altro datum, impostare CRS.</translation></message>
  <message><location filename="../processing_provider/imports/placing.py"/>
    <source>correct the file; or, if they are columns, give their headers in COLUMNS, as x=Y; y=X or lon=Lat; lat=Lon</source>
    <translation>correggere il file; oppure, se sono colonne, indicarne le intestazioni in COLUMNS, come x=Y; y=X o lon=Lat; lat=Lon</translation></message>
  <message><location filename="../processing_provider/imports/placing.py"/>
    <source>correct the file</source>
    <translation>correggere il file</translation></message>
  <message><location filename="../processing_provider/imports/placing.py"/>
    <source>the two coordinates look swapped: if so, {remedy}</source>
    <translation>le due coordinate sembrano scambiate: se è così, {remedy}</translation></message>
  <message><location filename="../processing_provider/imports/placing.py"/>
    <source>the position is outside the area of its CRS: set the right one in CRS, or correct the file</source>
    <translation>la posizione è fuori dall'area del suo SR: impostare quello giusto in CRS, o correggere il file</translation></message>
  <message><location filename="../processing_provider/imports/placing.py"/>
    <source>the position is far from the other sites: check it</source>
    <translation>la posizione è lontana dagli altri siti: controllarla</translation></message>
  <message><location filename="../processing_provider/imports/placing.py"/>
    <source>its file names the grid '{grid}', which does not tell a CRS that is known here: {crs} is taken</source>
    <translation>il file indica il sistema '{grid}', che non identifica un SR noto: si prende {crs}</translation></message>
  <message><location filename="../processing_provider/imports/placing.py"/>
    <source>its coordinates do not fit its file's {stated}, so {given} is taken</source>
    <translation>le coordinate non sono compatibili con {stated} del file, quindi si prende {given}</translation></message>
  <message><location filename="../processing_provider/imports/placing.py"/>
    <source>its file says {stated} and CRS says {given}: the file's is taken</source>
    <translation>il file indica {stated} e CRS indica {given}: si prende quello del file</translation></message>
  <message><location filename="../processing_provider/imports/placing.py"/>
    <source>no position: its file names the grid '{grid}', which does not tell a CRS that is known here, so set CRS</source>
    <translation>senza posizione: il file indica il sistema '{grid}', che non identifica un SR noto, quindi impostare CRS</translation></message>
  <message><location filename="../processing_provider/imports/placing.py"/>
    <source>{sites}: {doubt}.</source>
    <translation>{sites}: {doubt}.</translation></message>
  <message><location filename="../processing_provider/imports/placing.py"/>
    <source>its coordinates are {x:.10g}, {y:.10g}</source>
    <translation>le sue coordinate sono {x:.10g}; {y:.10g}</translation></message>
  <message><location filename="../processing_provider/imports/shared.py"/>
    <source>{file} is left out: {fault}</source>
    <translation>{file} è escluso: {fault}</translation></message>
  <message><location filename="../processing_provider/imports/shared.py"/>
    <source>{file}: {count} rows. {details}.</source>
    <translation>{file}: {count} righe. {details}.</translation></message>
  <message><location filename="../processing_provider/imports/shared.py"/>
    <source>{table}: these names are repeated: {sites}. Give each site its own.</source>
    <translation>{table}: questi nomi sono ripetuti: {sites}. Dare a ogni sito il proprio.</translation></message>
  <message><location filename="../processing_provider/imports/shared.py"/>
    <source>{table}: {sites}. {site}: {cause}.</source>
    <translation>{table}: {sites}. {site}: {cause}.</translation></message>
  <message><location filename="../processing_provider/maps/classed.py"/>
    <source>Soundings outvoted by close neighbours, and so in a class below their own: {count}. See the field n_above.</source>
    <translation>Prove contraddette dalla maggioranza delle vicine, e quindi in una classe inferiore alla propria: {count}. Vedere il campo n_above.</translation></message>
  <message><location filename="../processing_provider/maps/classed.py"/>
    <source>not assessed: too far from any sounding</source>
    <translation>non valutata: troppo lontana da ogni prova</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>far from every station: it has these factors because of its code</source>
    <translation>lontana da ogni stazione: ha questi fattori in base al codice</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>Zones whose code and stations disagree: {zones}. See their notes.</source>
    <translation>Zone in cui codice e stazioni non concordano: {zones}. Vederne le note.</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>Stations in a zone with lower factors than their own: {sites}. See the field n_above.</source>
    <translation>Stazioni in una zona con fattori inferiori ai propri: {sites}. Vedere il campo n_above.</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>{table}, row {row} has no polygon. Delete the row.</source>
    <translation>{table}, riga {row}: manca il poligono. Eliminare la riga.</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>{table}, row {row}: {problem}</source>
    <translation>{table}, riga {row}: {problem}</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>{table} has no codes of zones, so each polygon is a zone. Choose their field in ZONE_FIELD.</source>
    <translation>{table} non ha codici di zona, per cui ogni poligono è una zona. Sceglierne il campo in ZONE_FIELD.</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>Polygons that overlap, by their rows: {rows}. Mend them before you hand in.</source>
    <translation>Poligoni che si sovrappongono, per riga: {rows}. Correggerli prima della consegna.</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>{table}, row {row} is marked to keep its factors, but has none between {low:g} and {high:g}. Type them in {fields}.</source>
    <translation>{table}, riga {row}: è indicato di conservare i fattori, ma non ce n’è nessuno tra {low:g} e {high:g}. Digitarli in {fields}.</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>{table}: rows {rows} are one zone and keep different factors. Make them equal, or give them two codes.</source>
    <translation>{table}: le righe {rows} sono una sola zona e conservano fattori diversi. Renderli uguali, o usare due codici.</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>{table}, row {row}: {code} is not the SRAI code of an instability. Correct it, or leave it empty.</source>
    <translation>{table}, riga {row}: {code} non è il codice SRAI di un’instabilità. Correggerlo, o lasciarlo vuoto.</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>Without LIQUEFACTION, each polygon keeps the index that it had before you edited it.</source>
    <translation>Senza LIQUEFACTION, ogni poligono conserva l’indice che aveva prima della modifica.</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>the soundings call for {code}, which is worse than its tipo_i</source>
    <translation>le prove richiedono {code}, che è peggiore del suo tipo_i</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>its instability does not agree with its index of {lpi:.1f}</source>
    <translation>l’instabilità non concorda con il suo indice di {lpi:.1f}</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>liquefaction is assessed on {percent:.0f} % of it</source>
    <translation>la liquefazione è valutata su una parte del poligono: {percent:.0f} %</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>Polygons whose tipo_i does not agree with their liquefaction index, by their rows: {rows}. The soundings are the worse, and hold on the ground that they concern.</source>
    <translation>Poligoni il cui tipo_i non concorda con l’indice di liquefazione, per riga: {rows}. Le prove sono peggiori, e prevalgono sul terreno che riguardano.</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>its factors were {factors}</source>
    <translation>i fattori erano {factors}</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>Polygons whose factors changed, by their rows: {rows}. Their notes give the earlier ones.</source>
    <translation>Poligoni con fattori cambiati, per riga: {rows}. Le note riportano quelli precedenti.</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>The level 3 factors are removed. Run 'Level 3 factors onto the MOPS' again on these zones.</source>
    <translation>I fattori di livello 3 sono rimossi. Rieseguire 'Fattori di livello 3 nelle MOPS' su queste zone.</translation></message>
  <message><location filename="../processing_provider/maps/editedzones.py"/>
    <source>given by the geologist</source>
    <translation>indicati dal geologo</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>{table}, row {row}: {field} is not above 0, so it has no logarithm. Switch LOGARITHM off, or filter such rows out.</source>
    <translation>{table}, riga {row}: {field} non è maggiore di 0, quindi non ha logaritmo. Disattivare LOGARITHM, o escludere queste righe con un filtro.</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>{table} has values at one place only. Interpolation needs at least two points apart.</source>
    <translation>{table} ha valori in una sola posizione. L’interpolazione richiede almeno due punti distinti.</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Cross-validation over {count} points: RMSE {rmse:.4g}.</source>
    <translation>Validazione incrociata su {count} punti: RMSE {rmse:.4g}.</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>Variogram: {variogram}.</source>
    <translation>Variogramma: {variogram}.</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>exponential, nugget {nugget:.4g}, sill {sill:.4g}, range {range_m:.0f} m</source>
    <translation>esponenziale; effetto pepita {nugget:.4g}; soglia {sill:.4g}; portata {range_m:.0f} m</translation></message>
  <message><location filename="../processing_provider/maps/interpolate.py"/>
    <source>standard error of {quantity}</source>
    <translation>errore standard di {quantity}</translation></message>
  <message><location filename="../processing_provider/maps/liquefaction_zones.py"/>
    <source>{table} does not say which ground the soundings clear, so all of it with an index of 2 or less is taken as cleared. Make the liquefaction map again.</source>
    <translation>{table} non indica dove le prove escludono la liquefazione, per cui la si considera esclusa ovunque l’indice sia 2 o meno. Rifare la carta della liquefazione.</translation></message>
  <message><location filename="../processing_provider/maps/liquefaction_zones.py"/>
    <source>Polygons of {table} overlap. The worse of them holds there.</source>
    <translation>I poligoni di {table} si sovrappongono. Lì vale il peggiore.</translation></message>
  <message><location filename="../processing_provider/maps/liquefactionmap.py"/>
    <source>Soundings with gaps, or that stop above 20 m: {count}. Around them the map may understate the index.</source>
    <translation>Prove con lacune, o che si fermano prima di 20 m: {count}. Intorno a esse la carta può sottostimare l’indice.</translation></message>
  <message><location filename="../processing_provider/maps/liquefactionmap.py"/>
    <source>{percent:.0f} % of the ground with an index of 2 or less is not cleared, and is a zone of attention. Soundings that cannot rule out a higher index: {sites}. Mend them, or repeat each with an electric cone to 20 m, within 25 m of it. Ground with few soundings, or near a higher index, will stay in doubt.</source>
    <translation>Sul {percent:.0f} % del terreno con indice di 2 o meno la liquefazione non è esclusa, ed è zona di attenzione. Prove che non possono escludere un indice maggiore: {sites}. Correggerle, o ripetere ciascuna con punta elettrica fino a 20 m, entro 25 m di distanza. Il terreno con poche prove, o vicino a un indice maggiore, resterà in dubbio.</translation></message>
  <message><location filename="../processing_provider/maps/liquefactionmap.py"/>
    <source>{percent:.0f} % of the ground with an index of 2 or less is not cleared, and is a zone of attention. The soundings there are too few, or too near a higher index, to rule one out.</source>
    <translation>Sul {percent:.0f} % del terreno con indice di 2 o meno la liquefazione non è esclusa, ed è zona di attenzione. Lì le prove sono troppo poche, o troppo vicine a un indice maggiore, per escluderlo.</translation></message>
  <message><location filename="../processing_provider/maps/liquefactionmap.py"/>
    <source>Leave-one-out check: the map would have missed {count} of the {total} soundings with an index over 2, and {high} of those are over 5: {sites}. Cleared ground may hide others like them.</source>
    <translation>Validazione incrociata: la carta non avrebbe previsto {count} delle {total} prove con indice maggiore di 2, e {high} di queste superano 5: {sites}. Dove la liquefazione è esclusa possono esservene altre simili.</translation></message>
  <message><location filename="../processing_provider/maps/liquefactionmap.py"/>
    <source>Leave-one-out check: the map would have missed none of the {total} soundings with an index over 2.</source>
    <translation>Validazione incrociata: la carta non avrebbe mancato nessuna delle {total} prove con indice maggiore di 2.</translation></message>
  <message><location filename="../processing_provider/maps/liquefactionmap.py"/>
    <source>The probability raster is empty around the soundings that cannot rule out an index over 5.</source>
    <translation>Il raster della probabilità è vuoto attorno alle prove che non possono escludere un indice maggiore di 5.</translation></message>
  <message><location filename="../processing_provider/maps/localeffects.py"/>
    <source>{table} has no field fa_pga, nor any other factor. Give the output of the MOPS algorithm.</source>
    <translation>{table} non ha il campo fa_pga, né altri fattori. Fornire il risultato dell’algoritmo delle MOPS.</translation></message>
  <message><location filename="../processing_provider/maps/localeffects.py"/>
    <source>Cones that went deeper than 3 m in a zone of outcropping rock: {sites}. That ground has a cover, and may amplify: make the MOPS again with these cones in CPT_SITES.</source>
    <translation>Prove spinte oltre 3 m in una zona di roccia affiorante: {sites}. Quel terreno ha una copertura, e può amplificare: rifare le MOPS con queste prove in CPT_SITES.</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>Stations outvoted by close neighbours, and so in a zone with lower factors than their own: {sites}. See the field n_above.</source>
    <translation>Stazioni contraddette dalla maggioranza delle vicine, e quindi in una zona con fattori inferiori ai propri: {sites}. Vedere il campo n_above.</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>{sites} has H and VsH but no Vs30, and {table} is read by Vs30. Choose a table by thickness in TABLE.</source>
    <translation>{sites} ha H e VsH ma non Vs30, e {table} si legge con Vs30. Scegliere in TABLE una tabella per spessore.</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>H/V stations left out of the zoning, with no result, no position, an unreliable peak or one outside {low:g}-{high:g} Hz: {sites}.</source>
    <translation>Stazioni H/V escluse dalla zonazione, perché senza risultato, senza posizione, o con picco non affidabile o fuori da {low:g}-{high:g} Hz: {sites}.</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>{table} has no field of unit names, so each polygon is a unit. Choose one in UNIT_FIELD.</source>
    <translation>{table} non ha un campo con i nomi delle unità, per cui ogni poligono è un’unità. Sceglierne uno in UNIT_FIELD.</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>{table}, row {row}: {code} is not the code of a landslide. Filter the other instabilities out.</source>
    <translation>{table}, riga {row}: {code} non è il codice di una frana. Escludere le altre instabilità con un filtro.</translation></message>
  <message><location filename="../processing_provider/maps/mops.py"/>
    <source>H and VsH</source>
    <translation>H e VsH</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>All the ground has a weight of 0. Raise BUILT_UP_WEIGHT or PLANNED_WEIGHT.</source>
    <translation>Tutto il territorio ha peso 0. Aumentare BUILT_UP_WEIGHT o PLANNED_WEIGHT.</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>There are only {count} places to choose among.</source>
    <translation>Ci sono solo {count} punti tra cui scegliere.</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>No sounding clears its ground. Repeat them with an electric cone to 20 m before adding others.</source>
    <translation>Nessuna prova esclude la liquefazione. Ripeterle con punta elettrica fino a 20 m prima di aggiungerne altre.</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>Soundings that cannot clear their ground are left out: {sites}.</source>
    <translation>Le prove che non possono escludere la liquefazione non sono considerate: {sites}.</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>BREAKS is '{text}'. Give numbers above 0 with semicolons between them, such as 180; 360.</source>
    <translation>BREAKS vale '{text}'. Indicare numeri maggiori di 0 separati da punto e virgola, per esempio 180; 360.</translation></message>
  <message><location filename="../processing_provider/maps/nextsurveys.py"/>
    <source>The choice is among {count} of the places, spread evenly.</source>
    <translation>La scelta avviene tra {count} dei punti, distribuiti uniformemente.</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>There is no map of the depth: give VS, BOREHOLES or a law.</source>
    <translation>La carta della profondità non è prodotta: indicare VS, BOREHOLES o una legge.</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>no f0</source>
    <translation>manca f0</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>f0 is {value:g} Hz: correct it, with 0 for no peak</source>
    <translation>f0 vale {value:g} Hz: correggerla, con 0 se non c’è picco</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>no peak, so no resonant layer and no storeys at risk</source>
    <translation>nessun picco, quindi né strato risonante né piani a rischio</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>its peak is not reliable</source>
    <translation>il picco non è affidabile</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>its peak at {value:g} Hz is outside F0_MIN to F0_MAX, and is seldom that of the ground</source>
    <translation>il picco a {value:g} Hz è fuori dall’intervallo da F0_MIN a F0_MAX, ed è di rado quello del terreno</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>A law needs both LAW_A and LAW_B. Give both, or neither.</source>
    <translation>Una legge richiede sia LAW_A sia LAW_B. Indicarli entrambi, o nessuno.</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>Give only one of a velocity, BOREHOLES and a law: each gives another depth.</source>
    <translation>Indicare uno solo tra velocità, BOREHOLES e legge: ognuno dà una profondità diversa.</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>There is no plot, since there are no BOREHOLES to fit a law to.</source>
    <translation>Il grafico non è prodotto, perché mancano i sondaggi (BOREHOLES) su cui tarare una legge.</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>H = {a:.4g}·f0^{b:.4g}, from {count} boreholes</source>
    <translation>H = {a:.4g}·f0^{b:.4g}, da {count} sondaggi</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>H = {a:.4g}·f0^{b:.4g}</source>
    <translation>H = {a:.4g}·f0^{b:.4g}</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>the law is extrapolated: its boreholes have f0 from {low:.3g} to {high:.3g} Hz</source>
    <translation>la legge è estrapolata: i suoi sondaggi hanno f0 da {low:.3g} a {high:.3g} Hz</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>{field} must be a velocity from {low:g} to {high:g} m/s: fill it in, or check its unit</source>
    <translation>{field} deve essere una velocità da {low:g} a {high:g} m/s: compilarlo, o controllare l’unità di misura</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>Boreholes left out, with no reliable peak of their own within {distance:g} m (PAIR_DISTANCE): {sites}.</source>
    <translation>Sondaggi esclusi, senza un proprio picco affidabile entro {distance:g} m (PAIR_DISTANCE): {sites}.</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>{count} boreholes give H = {a:.4g}·f0^{b:.4g}, with R² {r_squared:.2f}.</source>
    <translation>{count} sondaggi danno H = {a:.4g}·f0^{b:.4g}, con R² {r_squared:.2f}.</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>Stations without a peak are left off the maps, since another at their place has one: {sites}.</source>
    <translation>Stazioni senza picco escluse dalle carte, perché un’altra nello stesso punto ne ha uno: {sites}.</translation></message>
  <message><location filename="../processing_provider/maps/resonance.py"/>
    <source>Stations at one place disagree on f0, and the maps blend them: {sites}. Keep one of each.</source>
    <translation>Stazioni nella stessa posizione hanno f0 diverse, e le carte le mediano: {sites}. Tenerne una per posizione.</translation></message>
  <message><location filename="../processing_provider/maps/soundings.py"/>
    <source>Cones that tested under {share:g} % of the ground (MIN_TESTED) cannot clear it, and take the values of their neighbours where those are higher: {sites}.</source>
    <translation>Le prove che hanno indagato meno del {share:g} % del terreno (MIN_TESTED) non possono escludere il pericolo, e assumono i valori delle vicine dove questi sono maggiori: {sites}.</translation></message>
  <message><location filename="../processing_provider/maps/topography.py"/>
    <source>No output is asked for. Give a raster output, or INPUT and OUTPUT.</source>
    <translation>Non è richiesto alcun risultato. Indicare un raster in uscita, oppure INPUT e OUTPUT.</translation></message>
  <message><location filename="../processing_provider/maps/topography.py"/>
    <source>the DEM has no elevation here</source>
    <translation>qui il DEM non ha quote</translation></message>
  <message><location filename="../processing_provider/maps/topography.py"/>
    <source>its slope meets the edge of the DEM, so its height is not known: give a wider one</source>
    <translation>il pendio tocca il bordo del DEM, per cui la sua altezza è ignota: fornire un DEM più esteso</translation></message>
  <message><location filename="../processing_provider/maps/topography.py"/>
    <source>its relief meets the edge of the DEM: it may be higher, or a ridge</source>
    <translation>il rilievo tocca il bordo del DEM: può essere più alto, o essere una cresta</translation></message>
  <message><location filename="../processing_provider/maps/watertable.py"/>
    <source>Give SITES or WELLS: there is nothing to map the water from.</source>
    <translation>Fornire SITES o WELLS: non ci sono dati da cui ricavare la carta della falda.</translation></message>
  <message><location filename="../processing_provider/maps/watertable.py"/>
    <source>No well or sounding has a position and a measured depth to water. Add one, or choose the field in GWT_FIELD or WELL_GWT_FIELD.</source>
    <translation>Nessun pozzo o prova ha una posizione e una profondità della falda misurata. Aggiungerne uno, o scegliere il campo in GWT_FIELD o WELL_GWT_FIELD.</translation></message>
  <message><location filename="../processing_provider/maps/watertable.py"/>
    <source>Wells left out, with no position or no depth to water: {wells}.</source>
    <translation>Pozzi esclusi, senza posizione o senza profondità della falda: {wells}.</translation></message>
  <message><location filename="../processing_provider/maps/watertable.py"/>
    <source>Depths to water far below the others, which may be in cm, are left out of the map: {sites}.</source>
    <translation>Profondità della falda molto maggiori delle altre, e forse in cm, sono escluse dalla carta: {sites}.</translation></message>
  <message><location filename="../processing_provider/maps/watertable.py"/>
    <source>Depths to water at one place disagree, and the map takes the shallowest: {sites}.</source>
    <translation>Profondità della falda nello stesso punto non concordano, e la carta assume la minore: {sites}.</translation></message>
  <message><location filename="../processing_provider/maps/watertable.py"/>
    <source>the depth to water, {depth:g} m, is estimated from its neighbours</source>
    <translation>la profondità della falda, {depth:g} m, è stimata dalle misure vicine</translation></message>
  <message><location filename="../processing_provider/maps/watertable.py"/>
    <source>no depth to water was measured within {reach:g} m (MAX_DISTANCE)</source>
    <translation>nessuna profondità della falda è misurata entro {reach:g} m (MAX_DISTANCE)</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>the table, raised to the site response around the landslide</source>
    <translation>la tabella, aumentata fino alla risposta sismica locale attorno alla frana</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>the higher of the polygons that overlap here</source>
    <translation>il maggiore tra i poligoni che qui si sovrappongono</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>The spectra of the zones need those of the sites. Give them in SITE_SPECTRA.</source>
    <translation>Gli spettri delle zone richiedono quelli dei siti. Fornirli in SITE_SPECTRA.</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>{table} has no field {field}. Give the output of Site response.</source>
    <translation>{table} non ha il campo {field}. Fornire il risultato di Risposta sismica locale.</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Zones from which the landslides over them are cut out: {zones}.</source>
    <translation>Zone da cui sono ritagliate le frane sovrapposte: {zones}.</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>No site of {sites} that may be used lies in a zone of {zones}. Check their CRS, and SKIP_FLAGGED.</source>
    <translation>Nessun sito utilizzabile di {sites} ricade in una zona di {zones}. Controllarne il SR, e SKIP_FLAGGED.</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Sites in no zone with a code, or flagged and skipped, are left out: {sites}.</source>
    <translation>Sono esclusi i siti fuori dalle zone con codice, o segnalati e scartati: {sites}.</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Sites in several zones or landslides, which overlap there, may raise the factors of each but not lower them: {sites}.</source>
    <translation>I siti che ricadono in più zone o frane sovrapposte possono aumentare i fattori di ciascuna, ma non ridurli: {sites}.</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>1D site response</source>
    <translation>risposta sismica locale 1D</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Landslides without a vertical, whose factors are raised from the table's to those around them: {zones}.</source>
    <translation>Frane senza verticali, i cui fattori tabellari sono aumentati fino a quelli circostanti: {zones}.</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Zones whose only verticals lie in a landslide: {zones}. Those do not speak for the ground outside it, which stays at level 2 until it has one of its own.</source>
    <translation>Zone le cui sole verticali ricadono in una frana: {zones}. Queste non rappresentano il terreno esterno, che resta al livello 2 finché non ne ha una propria.</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>{table} lacks the spectrum of {site}. Give the SPECTRA of the same run of Site response.</source>
    <translation>In {table} manca lo spettro di {site}. Fornire SPECTRA della stessa esecuzione di Risposta sismica locale.</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Zones with a level 3 factor below the table's: {zones}. Check their profiles and bedrock.</source>
    <translation>Zone con un fattore di livello 3 inferiore a quello tabellare: {zones}. Controllarne profili e substrato.</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Zones with a vertical that did not converge, or passed a strain of 1 %: {zones}.</source>
    <translation>Zone con una verticale senza convergenza, o con deformazione oltre l’1 %: {zones}.</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Zones whose factors are for screening only, from artificial motions: {zones}.</source>
    <translation>Zone con fattori validi solo come valutazione preliminare, da accelerogrammi artificiali: {zones}.</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Zones with a profile that ends in soft ground: {zones}.</source>
    <translation>Zone con un profilo che termina in terreno non rigido: {zones}.</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Zones whose motions do not fit the target, or whose target is not for rock: {zones}.</source>
    <translation>Zone con accelerogrammi non spettro-compatibili, o con spettro di riferimento non su roccia: {zones}.</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Zones with a vertical whose resonance is not the measured f0: {zones}.</source>
    <translation>Zone con una verticale la cui risonanza è diversa dalla f0 misurata: {zones}.</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Zones whose factors come from too few motions, or records scaled too far: {zones}.</source>
    <translation>Zone i cui fattori derivano da accelerogrammi troppo pochi, o troppo scalati: {zones}.</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Zones that others overlap, where each factor is the higher: {zones}. Mend the overlaps.</source>
    <translation>Zone a cui se ne sovrappongono altre, dove ogni fattore è il maggiore: {zones}. Correggere le sovrapposizioni.</translation></message>
  <message><location filename="../processing_provider/maps/zoneresponse.py"/>
    <source>Zones without a vertical keep the table's factors: {zones}.</source>
    <translation>Le zone senza verticali mantengono i fattori tabellari: {zones}.</translation></message>
  <message><location filename="../processing_provider/number_lists.py"/>
    <source>{name} is '{text}'. Give it as {form}; with decimal commas, put semicolons between.</source>
    <translation>{name} vale '{text}'. Indicarlo come {form}; con la virgola decimale, separare con punto e virgola.</translation></message>
  <message><location filename="../processing_provider/options.py"/>
    <source>{caveat}</source>
    <translation>{caveat}</translation></message>
  <message><location filename="../processing_provider/options.py"/>
    <source>{fault}.</source>
    <translation>{fault}.</translation></message>
  <message><location filename="../processing_provider/options.py"/>
    <source>f0_set_hz is not yet the f0 of {sites}, and is not used. Run hvsr again with these stations as SITES.</source>
    <translation>f0_set_hz non è ancora la f0 di {sites}, e non viene usato. Rieseguire hvsr con queste stazioni come SITES.</translation></message>
  <message><location filename="../processing_provider/reference.py"/>
    <source>The hazard grid is not known. It is the file spettri2008 (xls or csv; Allegato B of D.M. 14/01/2008), which the Ministero delle Infrastrutture e dei Trasporti and its Consiglio Superiore dei Lavori Pubblici publish. Give it once in GRID, and it is remembered. {instead}</source>
    <translation>Il reticolo di pericolosità non è noto. È il file spettri2008 (xls o csv; Allegato B del D.M. 14/01/2008), pubblicato dal Ministero delle Infrastrutture e dei Trasporti e dal suo Consiglio Superiore dei Lavori Pubblici. Basta indicarlo una volta in GRID: viene ricordato. {instead}</translation></message>
  <message><location filename="../processing_provider/reference.py"/>
    <source>The hazard grid spettri2008 is no longer at {file}. Give it again in GRID. {instead}</source>
    <translation>Il reticolo di pericolosità spettri2008 non è più in {file}. Indicarlo di nuovo in GRID. {instead}</translation></message>
  <message><location filename="../processing_provider/reference.py"/>
    <source>{file} has {count} nodes, and the ministry's grid has {all}.</source>
    <translation>{file} ha {count} nodi, e il reticolo ministeriale ne ha {all}.</translation></message>
  <message><location filename="../processing_provider/reference.py"/>
    <source>outside the hazard grid: check its position, or give AG</source>
    <translation>fuori dal reticolo di pericolosità: controllare la posizione, o indicare AG</translation></message>
  <message><location filename="../processing_provider/reference.py"/>
    <source>Or give AG, which has no default.</source>
    <translation>Oppure indicare AG, che non ha un valore predefinito.</translation></message>
  <message><location filename="../processing_provider/settings.py"/>
    <source>Hazard grid of the NTC (spettri2008)</source>
    <translation>Reticolo di pericolosità delle NTC (spettri2008)</translation></message>
  <message><location filename="../processing_provider/sites/amplification.py"/>
    <source>a Vs30 of {vs:.0f} m/s may be that of a soft cover on rock: give its layers, or h_m</source>
    <translation>una Vs30 di {vs:.0f} m/s può essere quella di una copertura soffice su roccia: fornire gli strati, o h_m</translation></message>
  <message><location filename="../processing_provider/sites/amplification.py"/>
    <source>factors of 1 from Vs30 alone do not rule out a soft cover on rock, which amplifies</source>
    <translation>fattori pari a 1 dalla sola Vs30 non escludono una copertura soffice su roccia, che amplifica</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>Give READINGS or SPT: there is nothing to estimate the velocities from.</source>
    <translation>Fornire READINGS o SPT: non ci sono dati da cui stimare le velocità.</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>no readings and no SPT under its name, or that name is not its alone</source>
    <translation>nessuna lettura né prova SPT con il suo nome, oppure il nome non è solo suo</translation></message>
  <message><location filename="../processing_provider/sites/estimatevs.py"/>
    <source>the correlations were made for electric cones, and this one is mechanical</source>
    <translation>le correlazioni sono tarate per punte elettriche, e questa è meccanica</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>FMAX is {high:g} Hz: it must be well above FMIN, {low:g} Hz.</source>
    <translation>FMAX vale {high:g} Hz: deve essere ben maggiore di FMIN, {low:g} Hz.</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>LTA must be longer than STA. Raise it.</source>
    <translation>LTA deve essere più lungo di STA. Aumentarlo.</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>its band is {low:g} to {high:g} Hz: correct it in SITES, or leave it empty</source>
    <translation>la banda va da {low:g} a {high:g} Hz: correggerla in SITES, o lasciarla vuota</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>its chosen f0 is negative: correct it in SITES, or leave it empty</source>
    <translation>la f0 scelta è negativa: correggerla in SITES, o lasciarla vuota</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>its own band is {low:g} to {high:g} Hz</source>
    <translation>la banda della stazione va da {low:g} a {high:g} Hz</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>channel {channel} is the vertical by your word</source>
    <translation>il canale {channel} è la verticale su indicazione dell’utente</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>its file is cut short, and {fault}</source>
    <translation>il file è troncato, e {fault}</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>no recording has its name: f0 is the user's choice</source>
    <translation>nessuna registrazione ha il suo nome: f0 è scelta dall’utente</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>{notes}</source>
    <translation>{notes}</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>no recording has its name: it keeps its own f0</source>
    <translation>nessuna registrazione ha il suo nome: conserva la propria f0</translation></message>
  <message><location filename="../processing_provider/sites/hvsr.py"/>
    <source>SITES had another f0_hz at {sites}, and the output replaces it. To keep one, copy it to f0_set_hz.</source>
    <translation>SITES aveva un altro f0_hz in {sites}, e il risultato lo sostituisce. Per conservarlo, copiarlo in f0_set_hz.</translation></message>
  <message><location filename="../processing_provider/sites/hvsr_sites.py"/>
    <source>H/V stations</source>
    <translation>Stazioni H/V</translation></message>
  <message><location filename="../processing_provider/sites/hvsr_sites.py"/>
    <source>it fits {count} rows of SITES ({sites}): give each site its own name, or its start and end if they share the recording</source>
    <translation>corrisponde a {count} righe di SITES ({sites}): dare a ogni sito un nome proprio, oppure l’inizio e la fine se condividono la registrazione</translation></message>
  <message><location filename="../processing_provider/sites/hvsr_sites.py"/>
    <source>no row of SITES is its own</source>
    <translation>nessuna riga di SITES le corrisponde</translation></message>
  <message><location filename="../processing_provider/sites/hvsr_sites.py"/>
    <source>it is one of {count} recordings of site {name}</source>
    <translation>è una delle {count} registrazioni del sito {name}</translation></message>
  <message><location filename="../processing_provider/sites/hvsr_sites.py"/>
    <source>{file} is taken for this site, by '{name}'</source>
    <translation>a questo sito è associato {file}, in base a '{name}'</translation></message>
  <message><location filename="../processing_provider/sites/hvsr_sites.py"/>
    <source>its site names another file, which is not among the recordings</source>
    <translation>il suo sito indica un altro file, che non è tra le registrazioni</translation></message>
  <message><location filename="../processing_provider/sites/hvsr_sites.py"/>
    <source>SITES has no positions, so only those of the headers are taken. Make points of it first, with importtable.</source>
    <translation>SITES non ha posizioni, quindi si usano solo quelle delle intestazioni. Trasformarlo prima in punti, con importtable.</translation></message>
  <message><location filename="../processing_provider/sites/hvsr_sites.py"/>
    <source>its header puts it {distance:,.0f} m from its site</source>
    <translation>l’intestazione la colloca a {distance:,.0f} m dal suo sito</translation></message>
  <message><location filename="../processing_provider/sites/hvsr_sites.py"/>
    <source>{fault}, so it is on no map: give it one in SITES</source>
    <translation>{fault}, quindi non compare in alcuna carta: assegnarle una posizione in SITES</translation></message>
  <message><location filename="../processing_provider/sites/hvsr_tables.py"/>
    <source>largest σA from f0/2 to 2·f0 &lt; 2, or 3 under 0.5 Hz</source>
    <translation>σA massima tra f0/2 e 2·f0 &lt; 2, o 3 sotto 0,5 Hz</translation></message>
  <message><location filename="../processing_provider/sites/hvsr_tables.py"/>
    <source>lowest A from f0/4 to f0 &lt; A0/2</source>
    <translation>A minima tra f0/4 e f0 &lt; A0/2</translation></message>
  <message><location filename="../processing_provider/sites/hvsr_tables.py"/>
    <source>lowest A from f0 to 4·f0 &lt; A0/2</source>
    <translation>A minima tra f0 e 4·f0 &lt; A0/2</translation></message>
  <message><location filename="../processing_provider/sites/hvsr_tables.py"/>
    <source>shift of the peaks of the ±σ curves &lt; 5 %</source>
    <translation>scarto dei picchi delle curve a ±σ &lt; 5 %</translation></message>
  <message><location filename="../processing_provider/sites/hvsr_tables.py"/>
    <source>share of the windows that show the peak &gt; 50 %</source>
    <translation>finestre con il picco &gt; 50 %</translation></message>
  <message><location filename="../processing_provider/sites/hvsr_tables.py"/>
    <source>change of the peak with the azimuth &lt; 30 %</source>
    <translation>variazione del picco con l’azimut &lt; 30 %</translation></message>
  <message><location filename="../processing_provider/sites/hvsr_tables.py"/>
    <source>vertical spectrum at f0, over that beside it &lt; 1</source>
    <translation>spettro verticale a f0, rispetto alle frequenze vicine &lt; 1</translation></message>
  <message><location filename="../processing_provider/sites/kinds.py"/>
    <source>{table}: left out, as surveys of another kind with no data here: {sites}. Give them in the input for their kind, or in OTHER_SURVEYS.</source>
    <translation>{table}: escluse, perché indagini di altro tipo e qui prive di dati: {sites}. Indicarle nel parametro del loro tipo, o in OTHER_SURVEYS.</translation></message>
  <message><location filename="../processing_provider/sites/liquefactioncpt.py"/>
    <source>The settlement of soft clay needs both the plasticity index and the void ratio: give PI and E0.</source>
    <translation>Il cedimento delle argille tenere richiede sia l’indice di plasticità sia l’indice dei vuoti: indicare PI ed E0.</translation></message>
  <message><location filename="../processing_provider/sites/liquefactionspt.py"/>
    <source>no energy ratio</source>
    <translation>manca il rapporto di energia</translation></message>
  <message><location filename="../processing_provider/sites/liquefactionvs.py"/>
    <source>the velocities are estimated: check the cone or SPT that they come from instead</source>
    <translation>le velocità sono stimate: verificare invece la prova CPT o SPT da cui derivano</translation></message>
  <message><location filename="../processing_provider/sites/liquefying.py"/>
    <source>site excluded</source>
    <translation>sito escluso</translation></message>
  <message><location filename="../processing_provider/sites/liquefying.py"/>
    <source>clay-like</source>
    <translation>comportamento argilloso</translation></message>
  <message><location filename="../processing_provider/sites/liquefying.py"/>
    <source>its water is at {depth:g} m, far below that of the other sites: check that this is not in cm</source>
    <translation>la sua falda è a {depth:g} m, molto più profonda di quella degli altri siti: controllare che il valore non sia in cm</translation></message>
  <message><location filename="../processing_provider/sites/liquefying.py"/>
    <source>Give {number} or {field}: shaking and magnitude have no default.</source>
    <translation>Indicare {number} o {field}: scuotimento e magnitudo non hanno valori predefiniti.</translation></message>
  <message><location filename="../processing_provider/sites/liquefying.py"/>
    <source>above the water table</source>
    <translation>sopra falda</translation></message>
  <message><location filename="../processing_provider/sites/liquefying.py"/>
    <source>too dense</source>
    <translation>troppo addensato</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>βs is taken as 1: at SLO and SLD it lies between the value for SLV and 1</source>
    <translation>βs è posto a 1: allo SLO e allo SLD è compreso tra il valore per lo SLV e 1</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>ag is over 0.4 g, where the code gives no βs: kh and kv are empty</source>
    <translation>ag supera 0,4 g, dove la norma non dà βs: kh e kv restano vuoti</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>its category B is not proven: on E, amax would be {amax:.3f} g</source>
    <translation>la categoria B non è dimostrata: in categoria E, amax sarebbe {amax:.3f} g</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>The regional spectrum is on level rock, for 475 years and 5 % damping. Not used: {names}.</source>
    <translation>Lo spettro regionale è su roccia pianeggiante, per 475 anni e smorzamento del 5 %. Non usati: {names}.</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>a subsoil category, A to E</source>
    <translation>una categoria di sottosuolo, da A a E</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>T1 to T4, or an ST of 1 to 1.4</source>
    <translation>da T1 a T4, o un ST da 1 a 1,4</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>The action is on subsoil A, as Site response needs it, and not on each site's own category.</source>
    <translation>L’azione è su sottosuolo A, come richiede Risposta sismica locale, e non sulla categoria propria di ogni sito.</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>Every site is taken as {chosen}, although {table} has a field '{usual}'. To use it, choose it in {field}.</source>
    <translation>Tutti i siti sono considerati {chosen}, anche se {table} ha un campo '{usual}'. Per usarlo, sceglierlo in {field}.</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>{table} has no field with the numbers of the ZS9 zones, 901 to 936. Choose it in ZS9_FIELD.</source>
    <translation>{table} non ha un campo con i numeri delle zone ZS9, da 901 a 936. Sceglierlo in ZS9_FIELD.</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>in no ZS9 zone: its magnitude needs a disaggregation, or the zones around</source>
    <translation>fuori dalle zone ZS9: la magnitudo richiede una disaggregazione, o le zone circostanti</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>it is where ZS9 zones overlap or meet, and takes the larger magnitude</source>
    <translation>ricade dove più zone ZS9 si sovrappongono o confinano, e assume la magnitudo maggiore</translation></message>
  <message><location filename="../processing_provider/sites/ntchazard.py"/>
    <source>{field} is '{text}': give {wanted}</source>
    <translation>{field} vale '{text}': indicare {wanted}</translation></message>
  <message><location filename="../processing_provider/sites/response_action.py"/>
    <source>Give the shaking, which has no default: MOTIONS or MOTIONS_FOLDER, TARGET, or SCALE_TO.</source>
    <translation>Indicare lo scuotimento, che non ha un valore predefinito: MOTIONS o MOTIONS_FOLDER, TARGET, oppure SCALE_TO.</translation></message>
  <message><location filename="../processing_provider/sites/response_action.py"/>
    <source>FIT_TO must be 0.2 s or more above FIT_FROM. Raise it.</source>
    <translation>FIT_TO deve superare FIT_FROM di almeno 0,2 s. Aumentarlo.</translation></message>
  <message><location filename="../processing_provider/sites/response_action.py"/>
    <source>its target starts at {own:.3f} g, and is scaled to {pga:.3f} g</source>
    <translation>lo spettro di riferimento parte da {own:.3f} g ed è scalato a {pga:.3f} g</translation></message>
  <message><location filename="../processing_provider/sites/response_action.py"/>
    <source>TARGET has no spectrum of this name, only of {names}: run ntchazard on these sites, or keep one</source>
    <translation>TARGET non ha uno spettro con questo nome, ma solo con {names}: eseguire ntchazard su questi siti, o tenerne uno solo</translation></message>
  <message><location filename="../processing_provider/sites/response_action.py"/>
    <source>{field} is empty: give the PGA to scale to</source>
    <translation>{field} è vuoto: indicare la PGA a cui scalare</translation></message>
  <message><location filename="../processing_provider/sites/response_action.py"/>
    <source>its target is for subsoil {subsoil}, not rock, so the soil may be counted twice</source>
    <translation>lo spettro di riferimento è per sottosuolo {subsoil}, non per roccia, per cui il terreno può essere contato due volte</translation></message>
  <message><location filename="../processing_provider/sites/response_action.py"/>
    <source>its target includes an ST of {st:.2f}</source>
    <translation>lo spettro di riferimento include un ST di {st:.2f}</translation></message>
  <message><location filename="../processing_provider/sites/response_action.py"/>
    <source>its target is for {damping:g} % damping, but is matched at 5 %</source>
    <translation>lo spettro di riferimento ha smorzamento del {damping:g} %, ma il confronto è al 5 %</translation></message>
  <message><location filename="../processing_provider/sites/response_ground.py"/>
    <source>no velocity layers: site response needs a profile</source>
    <translation>nessuno strato di Vs: la risposta sismica locale richiede un profilo</translation></message>
  <message><location filename="../processing_provider/sites/response_ground.py"/>
    <source>No layer names the curves {names}, so they are not used. Write their name in its field '{field}'.</source>
    <translation>Nessuno strato richiama le curve {names}, che quindi non sono usate. Scriverne il nome nel suo campo '{field}'.</translation></message>
  <message><location filename="../processing_provider/sites/response_ground.py"/>
    <source>the velocities are estimated, not measured</source>
    <translation>le velocità sono stimate, non misurate</translation></message>
  <message><location filename="../processing_provider/sites/response_ground.py"/>
    <source>it ends in soft ground, and {field} is empty: give it</source>
    <translation>termina in terreno non rigido, e {field} è vuoto: compilarlo</translation></message>
  <message><location filename="../processing_provider/sites/response_ground.py"/>
    <source>it ends in soft ground, of {vs:g} m/s: the factors refer to that ground, not to rock, and may be too low. Extend it with BEDROCK_DEPTH</source>
    <translation>termina in terreno non rigido, di {vs:g} m/s: i fattori sono riferiti a quel terreno, non alla roccia, e possono essere troppo bassi. Prolungarlo con BEDROCK_DEPTH</translation></message>
  <message><location filename="../processing_provider/sites/response_ground.py"/>
    <source>it ends in soft ground, of {vs:g} m/s: the factors refer to that ground, not to rock, and may be too low. Extend it with BEDROCK_DEPTH, to a BEDROCK_VS of {rock:g} m/s or more</source>
    <translation>termina in terreno non rigido, di {vs:g} m/s: i fattori sono riferiti a quel terreno, non alla roccia, e possono essere troppo bassi. Prolungarlo con BEDROCK_DEPTH, fino a una BEDROCK_VS di almeno {rock:g} m/s</translation></message>
  <message><location filename="../processing_provider/sites/response_ground.py"/>
    <source>the curves '{name}' could be any of {names}: write one of these names</source>
    <translation>le curve '{name}' potrebbero essere una qualsiasi tra {names}: scrivere uno di questi nomi</translation></message>
  <message><location filename="../processing_provider/sites/response_ground.py"/>
    <source>the curves '{name}' are taken to be '{own}'</source>
    <translation>le curve '{name}' sono intese come '{own}'</translation></message>
  <message><location filename="../processing_provider/sites/response_ground.py"/>
    <source>{table}, curves '{name}'</source>
    <translation>{table}, curve '{name}'</translation></message>
  <message><location filename="../processing_provider/sites/response_ground.py"/>
    <source>{names} differ only in case or punctuation. Give them one name, or names that differ more.</source>
    <translation>{names} differiscono solo per maiuscole o punteggiatura. Dare loro un solo nome, o nomi più distinti.</translation></message>
  <message><location filename="../processing_provider/sites/response_ground.py"/>
    <source>The curves {names} are taken as one, since their names differ so little.</source>
    <translation>Le curve {names} sono intese come una sola, perché i loro nomi differiscono di così poco.</translation></message>
  <message><location filename="../processing_provider/sites/response_tables.py"/>
    <source>1D site response, linear</source>
    <translation>risposta sismica locale 1D, lineare</translation></message>
  <message><location filename="../processing_provider/sites/response_tables.py"/>
    <source>1D site response, equivalent linear</source>
    <translation>risposta sismica locale 1D, lineare equivalente</translation></message>
  <message><location filename="../processing_provider/sites/rock.py"/>
    <source>Give all three of ISLAND_AG, ISLAND_F0 and ISLAND_TCSTAR, or none.</source>
    <translation>Indicare tutti e tre ISLAND_AG, ISLAND_F0 e ISLAND_TCSTAR, o nessuno.</translation></message>
  <message><location filename="../processing_provider/sites/rock.py"/>
    <source>check its position; on an island, give ISLAND_AG, F0 and TCSTAR</source>
    <translation>controllare la posizione; su un’isola, indicare ISLAND_AG, F0 e TCSTAR</translation></message>
  <message><location filename="../processing_provider/sites/rock.py"/>
    <source>ag, F0 and Tc* are the ones given, not the grid's</source>
    <translation>ag, F0 e Tc* sono quelli forniti, non quelli del reticolo</translation></message>
  <message><location filename="../processing_provider/sites/rock.py"/>
    <source>Every site is inside the grid, so ISLAND_AG, ISLAND_F0 and ISLAND_TCSTAR are not used.</source>
    <translation>Tutti i siti sono interni al reticolo, per cui ISLAND_AG, ISLAND_F0 e ISLAND_TCSTAR non sono usati.</translation></message>
  <message><location filename="../processing_provider/sites/rock.py"/>
    <source>check its position, or give A_REFG</source>
    <translation>controllare la posizione, o indicare A_REFG</translation></message>
  <message><location filename="../processing_provider/sites/rock.py"/>
    <source>For an island outside the grid, give ISLAND_AG, ISLAND_F0 and ISLAND_TCSTAR.</source>
    <translation>Per un’isola fuori dal reticolo, indicare ISLAND_AG, ISLAND_F0 e ISLAND_TCSTAR.</translation></message>
  <message><location filename="../processing_provider/sites/rock.py"/>
    <source>Or give A_REFG.</source>
    <translation>Oppure indicare A_REFG.</translation></message>
  <message><location filename="../processing_provider/sites/rock.py"/>
    <source>outside the hazard grid: {remedy}</source>
    <translation>fuori dal reticolo di pericolosità: {remedy}</translation></message>
  <message><location filename="../processing_provider/sites/rock.py"/>
    <source>A_REFG is not used: it belongs to the reference of Emilia-Romagna.</source>
    <translation>A_REFG non è usato: appartiene al riferimento dell’Emilia-Romagna.</translation></message>
  <message><location filename="../processing_provider/sites/rock.py"/>
    <source>VN·CU is {life:g} years, and is raised to the code's least reference period, {least:g}</source>
    <translation>VN·CU è di {life:g} anni, ed è portato al periodo di riferimento minimo di norma, {least:g}</translation></message>
  <message><location filename="../processing_provider/sites/rock.py"/>
    <source>the return period of {asked:g} years is held to {held:g}</source>
    <translation>il periodo di ritorno di {asked:g} anni è portato a {held:g}</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>REALISATIONS must be {least} or more, or 0 for none.</source>
    <translation>REALISATIONS deve essere almeno {least}, o 0 per nessuna.</translation></message>
  <message><location filename="../processing_provider/sites/siteresponse.py"/>
    <source>no reliable H/V station within {distance:g} m</source>
    <translation>nessuna stazione H/V affidabile entro {distance:g} m</translation></message>
  <message><location filename="../processing_provider/sites/surfaceamax.py"/>
    <source>no FA_PGA at this place: amax takes the table's largest, {factor:g}</source>
    <translation>manca FA_PGA in questo punto: per amax si usa il massimo della tabella, {factor:g}</translation></message>
  <message><location filename="../processing_provider/sites/surfaceamax.py"/>
    <source>its zone's level 3 factor is marked {marks}, so it counts only if it is above the table's</source>
    <translation>il fattore di livello 3 della zona è contrassegnato {marks}, per cui conta solo se supera quello tabellare</translation></message>
  <message><location filename="../processing_provider/sites/surfaceamax.py"/>
    <source>it is where zones overlap or meet, and takes the larger factor</source>
    <translation>ricade dove più zone si sovrappongono o confinano, e assume il fattore maggiore</translation></message>
  <message><location filename="../processing_provider/sites/surfaceamax.py"/>
    <source>Sites where zones with different factors overlap or meet take the larger: {sites}.</source>
    <translation>I siti dove zone con fattori diversi si sovrappongono o confinano assumono il maggiore: {sites}.</translation></message>
  <message><location filename="../processing_provider/sites/surfaceamax.py"/>
    <source>no ag</source>
    <translation>manca ag</translation></message>
  <message><location filename="../processing_provider/sites/surveys.py"/>
    <source>{table}: '{header}' is taken as {field}.</source>
    <translation>{table}: '{header}' è usato come {field}.</translation></message>
  <message><location filename="../processing_provider/sites/surveys.py"/>
    <source>{table} has the blows of dynamic probes, which are not N SPT. Import it again with a column 'Nspt equivalente', or put that in a new field and choose it in N_SPT_FIELD.</source>
    <translation>{table} contiene i colpi di prove penetrometriche dinamiche continue, che non sono N SPT. Importarla di nuovo con una colonna 'Nspt equivalente', oppure mettere quel valore in un nuovo campo e sceglierlo in N_SPT_FIELD.</translation></message>
  <message><location filename="../processing_provider/sites/surveys.py"/>
    <source>its blows are those of a dynamic probe, which are not N SPT</source>
    <translation>i suoi colpi sono di una prova penetrometrica dinamica continua, e non sono N SPT</translation></message>
  <message><location filename="../processing_provider/sites/surveys.py"/>
    <source>its N SPT is estimated from another test, not measured</source>
    <translation>il suo N SPT è stimato da un’altra prova, non misurato</translation></message>
  <message><location filename="../processing_provider/sites/surveys.py"/>
    <source>its tests are 30 cm apart or less: if they are a dynamic probe's blows, they are not N SPT</source>
    <translation>le sue prove distano 30 cm o meno: se sono i colpi di una prova dinamica continua, non sono N SPT</translation></message>
  <message><location filename="../processing_provider/sites/vsfromf0.py"/>
    <source>its measured velocities are kept</source>
    <translation>si conservano le velocità misurate</translation></message>
  <message><location filename="../processing_provider/sites/vsfromf0.py"/>
    <source>no reliable peak</source>
    <translation>nessun picco affidabile</translation></message>
  <message><location filename="../processing_provider/sites/vsfromf0.py"/>
    <source>no depth of the substrate: give h_m, above 0</source>
    <translation>manca la profondità del substrato: indicare h_m, maggiore di 0</translation></message>
  <message><location filename="../processing_provider/sites/vsfromf0.py"/>
    <source>4·H·f0 is {velocity:.0f} m/s, which is no cover: the peak is not that of this contact</source>
    <translation>4·H·f0 vale {velocity:.0f} m/s, che non è la velocità di una copertura: il picco non è quello di questo contatto</translation></message>
  <message><location filename="../processing_provider/sites/vsfromf0.py"/>
    <source>Vs30 is the mean of {depth:g} m of cover: the top 30 m are likely slower</source>
    <translation>Vs30 è la media di {depth:g} m di copertura: i primi 30 m sono probabilmente più lenti</translation></message>
  <message><location filename="../processing_provider/sites/vsfromf0.py"/>
    <source>f0 and H</source>
    <translation>f0 e H</translation></message>
  <message><location filename="../processing_provider/sites/vsprofile.py"/>
    <source>no velocity layers, and no Vs30 of its own</source>
    <translation>nessuno strato di Vs, e nessuna Vs30 propria</translation></message>
  <message><location filename="../processing_provider/sites/vsprofile.py"/>
    <source>its estimated layers are left out, since it has measured ones</source>
    <translation>gli strati stimati sono esclusi, perché ce ne sono di misurati</translation></message>
  <message><location filename="../processing_provider/sites/vsprofile.py"/>
    <source>{rows}, row {row} follows its layers but has no id: write the id in every row</source>
    <translation>{rows}, riga {row}: segue i suoi strati ma non ha identificativo: scriverlo in ogni riga</translation></message>
  <message><location filename="../processing_provider/sites/vsprofile.py"/>
    <source>by top_m its layers are out of order: list them from the top down</source>
    <translation>secondo top_m gli strati non sono in ordine: elencarli dall’alto verso il basso</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>the name '{name}' is repeated: give each line its own</source>
    <translation>il nome '{name}' è ripetuto: dare a ogni linea il proprio</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>{field} is empty: give the depths</source>
    <translation>{field} è vuoto: indicare le profondità</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>No section can be cut. {name}: {cause}.</source>
    <translation>Non si può ricavare alcuna sezione. {name}: {cause}.</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>{field} is empty or negative: give the depth to water</source>
    <translation>{field} è vuoto o negativo: indicare la profondità della falda</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>'{text}' may be one depth or two: write a decimal point, or a semicolon</source>
    <translation>'{text}' può essere una profondità o due: usare il punto decimale, o un punto e virgola</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>'{text}' are no depths: give rising numbers above 0, such as 4; 12.5</source>
    <translation>'{text}' non sono profondità: indicare numeri crescenti maggiori di 0, per esempio 4; 12,5</translation></message>
  <message><location filename="../processing_provider/slopes/cutsections.py"/>
    <source>{depths} depths need {needed} units, since the lowest has no base, but {units} are named</source>
    <translation>{depths} profondità richiedono {needed} unità, perché la più bassa non ha base, ma ne sono indicate {units}</translation></message>
  <message><location filename="../processing_provider/slopes/section_soils.py"/>
    <source>the base of '{unit}' could be that of any of {units}: write one of these names</source>
    <translation>la base di '{unit}' potrebbe essere quella di una qualsiasi tra {units}: scrivere uno di questi nomi</translation></message>
  <message><location filename="../processing_provider/slopes/section_soils.py"/>
    <source>the bases of '{unit}' and '{other}' both take the soil '{soil}': give them one name, or a soil each</source>
    <translation>le basi di '{unit}' e '{other}' prendono entrambe il terreno '{soil}': dare loro un solo nome, o un terreno ciascuna</translation></message>
  <message><location filename="../processing_provider/slopes/section_soils.py"/>
    <source>unit '{unit}' takes the soil '{soil}'</source>
    <translation>l’unità '{unit}' prende i parametri del terreno '{soil}'</translation></message>
  <message><location filename="../processing_provider/slopes/section_soils.py"/>
    <source>unit '{unit}' has no soil data: add its row, or name the base after one of the soils, {units}. If their names are in another column, choose it in SOIL_UNIT_FIELD</source>
    <translation>l’unità '{unit}' non ha parametri geotecnici: aggiungere la sua riga, o dare alla base il nome di uno dei terreni, {units}. Se i loro nomi sono in un’altra colonna, sceglierla in SOIL_UNIT_FIELD</translation></message>
  <message><location filename="../processing_provider/slopes/section_soils.py"/>
    <source>no soil is named '{unit}', as the base is, so both orders of its two soils were tried, and the lower FS has '{upper}' over '{lower}': name the base after its soil</source>
    <translation>nessun terreno si chiama '{unit}', come la base: sono stati provati entrambi gli ordini dei due terreni, e il FS minore si ha con '{upper}' sopra '{lower}'. Dare alla base il nome del suo terreno</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>{table} has no lines. A CSV file needs them in a column named WKT.</source>
    <translation>{table} non ha linee. In un file CSV devono stare in una colonna di nome WKT.</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>its lines differ in {field}: give them one value</source>
    <translation>le linee hanno valori diversi di {field}: dare a tutte lo stesso</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>{field} is empty: give it</source>
    <translation>{field} è vuoto: compilarlo</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>row {row} has the role '{role}': give one of {roles}</source>
    <translation>la riga {row} ha il ruolo '{role}': indicare uno tra {roles}</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>row {row} has no line: draw it, or remove the row</source>
    <translation>la riga {row} non ha una linea: disegnarla, o eliminare la riga</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>the ground line</source>
    <translation>la linea del terreno</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>it has no ground line: give one with the role 'ground'</source>
    <translation>manca la linea del terreno: fornirne una con il ruolo 'ground'</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>the water line</source>
    <translation>la linea di falda</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>the slip line</source>
    <translation>la linea di scorrimento</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>{table}, row {row} belongs to no section. Write its section in {field}.</source>
    <translation>{table}, riga {row}: non appartiene ad alcuna sezione. Scrivere la sua sezione in {field}.</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>{table} has only empty rows. Draw the sections in it.</source>
    <translation>{table} ha solo righe vuote. Disegnarvi le sezioni.</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>the rows of the section '{name}' are taken as its own</source>
    <translation>le righe della sezione '{name}' sono intese come sue</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>the rows of '{name}' could belong to any of {sections}: write one of these names</source>
    <translation>le righe di '{name}' potrebbero appartenere a una qualsiasi tra {sections}: scrivere uno di questi nomi</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>{table}, row {row}: drained is '{text}', which is neither yes nor no. Write 1 or 0</source>
    <translation>{table}, riga {row}: drained è '{text}', che non è né affermativo né negativo. Scrivere 1 o 0</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>{table}: the field '{field}' names sections. Choose it in SOIL_SECTION_FIELD, or remove it.</source>
    <translation>{table}: il campo '{field}' contiene nomi di sezioni. Sceglierlo in SOIL_SECTION_FIELD, o eliminarlo.</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>{line} is in {count} separate pieces: keep one, or join them</source>
    <translation>{line} è in {count} tratti separati: tenerne uno, o unirli</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>the base in row {row} has no unit: give the one that it closes below</source>
    <translation>la base nella riga {row} non ha unità: indicare quella che chiude inferiormente</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>the base of unit '{unit}'</source>
    <translation>la base dell’unità '{unit}'</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>the load in row {row} needs its {field}, from 0 to {most:g}</source>
    <translation>il carico nella riga {row} richiede {field}, da 0 a {most:g}</translation></message>
  <message><location filename="../processing_provider/slopes/sections.py"/>
    <source>the load in row {row} covers no ground: draw it along the ground</source>
    <translation>il carico nella riga {row} non copre terreno: disegnarlo lungo il profilo</translation></message>
  <message><location filename="../processing_provider/slopes/shaking.py"/>
    <source>vmax is {value:g}: give it in m/s, from 0 to {most:g}</source>
    <translation>vmax vale {value:g}: indicarla in m/s, da 0 a {most:g}</translation></message>
  <message><location filename="../processing_provider/slopes/shaking.py"/>
    <source>Give the shaking, which has no default: KH (0 if static), KH_FIELD, HAZARD or RESPONSE.</source>
    <translation>Indicare lo scuotimento, che non ha un valore predefinito: KH (0 se statico), KH_FIELD, HAZARD o RESPONSE.</translation></message>
  <message><location filename="../processing_provider/slopes/shaking.py"/>
    <source>HAZARD and RESPONSE each give the shaking. Keep one.</source>
    <translation>HAZARD e RESPONSE danno entrambi lo scuotimento. Tenerne uno.</translation></message>
  <message><location filename="../processing_provider/slopes/shaking.py"/>
    <source>the code gives no βs for ag over 0.4 g: give KH, or BETA_S with site response</source>
    <translation>la norma non dà βs per ag maggiore di 0,4 g: indicare KH, o BETA_S con la risposta sismica locale</translation></message>
  <message><location filename="../processing_provider/slopes/shaking.py"/>
    <source>kh is {kh:g} and kv {kv:g}: give them as shares of g, kh from 0</source>
    <translation>kh vale {kh:g} e kv {kv:g}: indicarli come frazioni di g, con kh a partire da 0</translation></message>
  <message><location filename="../processing_provider/slopes/shaking.py"/>
    <source>vmax is estimated from amax and TC</source>
    <translation>vmax è stimata da amax e TC</translation></message>
  <message><location filename="../processing_provider/slopes/shaking.py"/>
    <source>kv is taken as half of kh</source>
    <translation>kv è assunto pari a metà di kh</translation></message>
  <message><location filename="../processing_provider/slopes/shaking.py"/>
    <source>no site of {table} with a result is its own: write the section in their section_id, or give TRACES</source>
    <translation>nessun sito di {table} con un risultato le appartiene: scrivere la sezione nel loro section_id, o fornire TRACES</translation></message>
  <message><location filename="../processing_provider/slopes/shaking.py"/>
    <source>{source} at {sites}</source>
    <translation>{source} in {sites}</translation></message>
  <message><location filename="../processing_provider/slopes/shaking.py"/>
    <source>its verticals have no input_g: give a_refg in AG</source>
    <translation>le verticali non hanno input_g: indicare a_refg in AG</translation></message>
  <message><location filename="../processing_provider/slopes/shaking.py"/>
    <source>site response gives βs {beta:g} × a_refg {ag:.3f} g × FA_PGA {factor:.2f}</source>
    <translation>la risposta sismica locale dà βs {beta:g} × a_refg {ag:.3f} g × FA_PGA {factor:.2f}</translation></message>
  <message><location filename="../processing_provider/slopes/shaking.py"/>
    <source>site response</source>
    <translation>risposta sismica locale</translation></message>
  <message><location filename="../processing_provider/slopes/shaking.py"/>
    <source>{table} has no field {field}. Give the output of ntchazard as HAZARD, or of siteresponse as RESPONSE.</source>
    <translation>{table} non ha il campo {field}. Fornire il risultato di ntchazard come HAZARD, o di siteresponse come RESPONSE.</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>Cells that lie in more than one of the UNITS: {count}. Each takes the worst result.</source>
    <translation>Celle che ricadono in più di una delle UNITS: {count}. Ognuna assume il risultato peggiore.</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>No cell has both an elevation and a whole soil. Check UNITS and AREA, and their CRS.</source>
    <translation>Nessuna cella ha sia una quota sia tutti i parametri del terreno. Controllare UNITS e AREA, e il loro SR.</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>There is no displacement. Give AMAX and VMAX, or MOTIONS.</source>
    <translation>Lo spostamento non è calcolato. Indicare AMAX e VMAX, oppure MOTIONS.</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>{name} is missing, and the soil has no default. Give it, or UNITS with the field {field}.</source>
    <translation>Manca {name}, e il terreno non ha valori predefiniti. Indicarlo, o fornire UNITS con il campo {field}.</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>Where no depth to water is given, it is taken at the surface.</source>
    <translation>Dove la profondità della falda non è indicata, la falda è posta al piano campagna.</translation></message>
  <message><location filename="../processing_provider/slopes/slopescreening.py"/>
    <source>{label}: its field in the units</source>
    <translation>{label}: campo nelle unità</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>its slip line counts only if it is worse, since CIRCLE or CENTRES is given</source>
    <translation>la sua linea di scorrimento conta solo se è peggiore, perché è indicato CIRCLE o CENTRES</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>another surface fails or moves over 15 cm, and has a row of its own</source>
    <translation>un’altra superficie è instabile o si sposta più di 15 cm, e ha una riga propria</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>this further row is a surface that is worse than the one asked for, or apart from it</source>
    <translation>questa riga in più è una superficie peggiore di quella richiesta, o distinta da essa</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>CIRCLE has a radius of {r:g}. Give it as xc,yc,r.</source>
    <translation>CIRCLE ha raggio {r:g}. Indicarlo come xc,yc,r.</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>CIRCLE is given, so CENTRES are not searched.</source>
    <translation>È indicato CIRCLE, per cui non si cerca tra i centri di CENTRES.</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>in the other order of its soils FS is {fos:.2f}</source>
    <translation>con i terreni nell’altro ordine il FS è {fos:.2f}</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>a slip line has no solution, and may be worse ({cause})</source>
    <translation>una linea di scorrimento non ha soluzione, e può essere peggiore ({cause})</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>the search beside the slip line has no solution, so a worse surface may be missed ({cause})</source>
    <translation>la ricerca accanto alla linea di scorrimento non ha soluzione, quindi può sfuggire una superficie peggiore ({cause})</translation></message>
  <message><location filename="../processing_provider/slopes/slopestability.py"/>
    <source>another surface has a lower FS, {fos:.2f}</source>
    <translation>un’altra superficie ha un FS minore, {fos:.2f}</translation></message>
  <message><location filename="../processing_provider/slopes/stored.py"/>
    <source>{table} has no field {field}. Give the output of Slope stability.</source>
    <translation>{table} non ha il campo {field}. Fornire il risultato di Stabilità dei versanti.</translation></message>
  <message><location filename="../processing_provider/slopes/traces.py"/>
    <source>{table} has no field section_id. Give the TRACES of cutsections.</source>
    <translation>{table} non ha il campo section_id. Fornire TRACES di cutsections.</translation></message>
  <message><location filename="../processing_provider/slopes/traces.py"/>
    <source>{table} has two traces of '{name}'. Keep one.</source>
    <translation>{table} ha due tracce di '{name}'. Tenerne una.</translation></message>
</context>
</TS>
