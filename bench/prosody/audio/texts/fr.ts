import { lines, type TextSet } from "./text-set.ts";

/** French for scoring only: size nothing on it. Twelve questions are asked by melody alone, twelve with `est-ce que` and twelve by inversion. */
export const FRENCH_SCORING: TextSet = {
  yesNo: lines(`
  Tu as fermé le garage | Vous partez demain | Elle habite à Lyon | Le musée est ouvert | Il reste du pain
  On se retrouve à la gare | Tu connais son adresse | Les enfants dorment | C'est ta valise | Vous aimez le poisson
  Ils ont raté le bus | Vraiment
  Est-ce que le facteur est passé | Est-ce que tu as faim | Est-ce qu'il va neiger | Est-ce que la soupe est chaude
  Est-ce que vous avez une voiture | Est-ce qu'elle joue du violon | Est-ce que je peux entrer | Est-ce qu'on est en retard
  Est-ce que ton frère travaille | Est-ce que cette place est libre | Est-ce qu'ils viennent dimanche | Est-ce que ça suffit
  Avez-vous vu mes lunettes | Veux-tu du fromage | Est-elle déjà partie | Pouvez-vous répéter | Faut-il une réservation
  Sont-ils à la maison | As-tu fini ton livre | Y a-t-il une pharmacie | Le train est-il direct | Aimez-vous la montagne
  Prendrez-vous un dessert | Savent-elles nager`),
  wh: lines(`
  Où habites-tu | Quelle heure est-il | Qui a cassé la tasse | Pourquoi sont-ils en retard | Combien coûte le billet
  Quand commence le spectacle | Quelle robe as-tu choisie | À qui est ce chien | Que lisez-vous | Où mène cette route
  Comment t'appelles-tu | Qui vient dîner | Pourquoi faut-il une échelle | Que s'est-il passé | D'où venez-vous
  Où sont les serviettes | Quand reviendras-tu | Pourquoi fait-il si sombre | À qui téléphones-tu | Comment va ta mère`),
  focused: lines(`
  MARIE a VENDU sa MAISON | Ton FRÈRE est PARTI à ROME | Les ENFANTS JOUAIENT au JARDIN | HÉLÈNE a PRÉPARÉ le DÎNER
  Le VOISIN RÉPARE son VÉLO | Le MÉDECIN VIENDRA MARDI | Ma TANTE a PLANTÉ des ROSES | JULIEN a PERDU ses CLÉS
  Le MAÎTRE LISAIT un CONTE | Les INVITÉS RESTENT la NUIT`),
  phrases: lines(`
  le train du matin | un verre de lait | mon frère aîné | ils sont rentrés | personne ne sait | la maison jaune
  on peut commencer | sous la grande table | une soirée calme | elle a trouvé la monnaie | le bout du chemin | tôt le lundi
  il a fait le dîner | tous nos enfants | une lettre de Nantes | la rivière est large | tu te souviendras | encore une journée
  le petit jardin | ils ont ouvert la porte | du pain et du beurre | la neige tombait | le vieux marin | une machine neuve
  nous manquons de temps | la deuxième fenêtre | sa chanson préférée | derrière la montagne | la lampe brille | un panier de pommes
  tu as vu le docteur | la vieille école | il a perdu son chapeau | une promenade en forêt | la musique reprend | ils vivent seuls
  une tasse de thé | le printemps revient | elle appelle sa mère | contre le mur | le dernier tramway | on entend du bruit
  le prix du blé | un voisin aimable | il joue du piano | la route de la mer | ils ont gagné le match
  un sac de farine | le moteur tourne | tu connais la réponse`),
  sequel: "oui",
};
