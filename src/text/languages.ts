// Each language's own name, and the Discord locales that get it. Any other locale gets English.

import { LANGUAGES, type Language } from '../math/index.js';

export const LANGUAGE_ROWS: Record<Language, { name: string; locales: string[] }> = {
  en: { name: 'English', locales: [] },
  de: { name: 'Deutsch', locales: ['de'] },
  es: { name: 'Español', locales: ['es-ES', 'es-419'] },
  fr: { name: 'Français', locales: ['fr'] },
  pt: { name: 'Português do Brasil', locales: ['pt-BR'] },
  ru: { name: 'Русский', locales: ['ru'] },
  tr: { name: 'Türkçe', locales: ['tr'] },
  ja: { name: '日本語', locales: ['ja'] },
  ko: { name: '한국어', locales: ['ko'] },
  zh: { name: '简体中文', locales: ['zh-CN'] },
};

const BY_LOCALE = new Map(
  LANGUAGES.flatMap((language) => LANGUAGE_ROWS[language].locales.map((locale) => [locale, language] as const)),
);

export const languageOfLocale = (locale: string): Language => BY_LOCALE.get(locale) ?? 'en';
